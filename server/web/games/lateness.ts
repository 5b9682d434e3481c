import { type Board, counted, type Snapshot } from '../../../shared/index.ts';

/** Why some boards of a round are behind their players, in a sentence or two; empty if they are not. */
export function lateness({ settings, rounds }: Snapshot, round: number, boards: Board[]): string {
  const seconds = settings.moveDelaySeconds;
  const delay = seconds % 60 === 0 ? counted(seconds / 60, 'minute') : counted(seconds, 'second');
  const isOnLichess = boards.some(({ online, result }) => online && !result);
  return [
    isOnLichess && 'Lichess gives the moves and clocks three half-moves late.',
    seconds > 0 && round === rounds.length && `The arbiter delays the moves by ${delay}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
