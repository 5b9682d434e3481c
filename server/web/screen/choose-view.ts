import { hasBegun, isRoundRobin, openBoards, type Snapshot } from '../../../shared/index.ts';
import type { ScreenView } from './settings.ts';

export type ShownView = Exclude<ScreenView, 'auto'>;

/** The view asked for, as soon as it has something to show; else what the hall needs now. */
export function chooseView(snapshot: Snapshot, asked: ScreenView, now: number): ShownView {
  const { rounds, status, startsAt, settings } = snapshot;
  const round = rounds.at(-1);
  if (!round) return 'entries';
  if (asked === 'podium' && status !== 'finished') return 'standings';
  if (asked !== 'auto') return asked;
  if (status === 'finished') return 'podium';
  const open = openBoards(round).length;
  if (open === 0) return 'standings';
  // A forfeit entered before the start must not take the names from those who look for a board.
  // A round robin is published with the forfeits of those who have left.
  const isCountingDown = startsAt !== null && startsAt > now;
  const isBeforeStart = (isCountingDown || isRoundRobin(settings)) && !hasBegun(round);
  return open === round.boards.length || isBeforeStart ? 'names' : 'results';
}
