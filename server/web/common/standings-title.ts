import { counted, openBoards, type Round, type Snapshot } from '../../../shared/index.ts';

/** What standings that include a round are called, such as "Standings", "after round 4". */
export function standingsTitle(
  { status, rounds }: Snapshot,
  round: Round,
): { title: string; detail: string } {
  const open = openBoards(round).length;
  const isFinal = status === 'finished' && round.round === rounds.length;
  return {
    title: isFinal ? 'Final standings' : 'Standings',
    detail:
      open === 0
        ? `after round ${round.round}`
        : `in round ${round.round}, ${counted(open, 'game')} to go`,
  };
}
