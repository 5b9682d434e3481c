import {
  hasBegun,
  isOver,
  isRoundRobin,
  openBoards,
  type Snapshot,
} from '../../../shared/index.ts';
import type { ScreenView } from './settings.ts';

export type ShownView = Exclude<ScreenView, 'auto'>;

/** Latecomers still look for their boards for this long after a round starts. */
const FIRST_MINUTES_MS = 10 * 60_000;

/**
 * The view asked for, as soon as it has something to show; else what the hall needs now. Several
 * views take turns.
 */
export function chooseViews(
  snapshot: Snapshot,
  asked: ScreenView,
  now: number,
  hasGames: boolean,
): ShownView[] {
  if (asked === 'games' && hasGames) return ['games'];
  const lists = chooseLists(snapshot, asked === 'games' ? 'auto' : asked, now);
  const round = snapshot.rounds.at(-1);
  const isInPlay = round && !isOver(snapshot) && openBoards(round).length > 0;
  return asked === 'auto' && hasGames && isInPlay ? [...lists, 'games'] : lists;
}

function chooseLists(snapshot: Snapshot, asked: ScreenView, now: number): ShownView[] {
  const { rounds, status, startsAt, settings } = snapshot;
  const round = rounds.at(-1);
  if (!round) return ['entries'];
  if (asked === 'podium' && status !== 'finished') return ['standings'];
  if (asked !== 'auto') return [asked];
  if (status === 'finished') return ['podium'];
  const open = openBoards(round).length;
  if (open === 0) return ['standings'];
  if (open === round.boards.length) return ['names'];
  const isCountingDown = startsAt !== null && startsAt > now;
  if (!hasBegun(round)) {
    // A forfeit must not take the names from those who look for a board.
    // A round robin is published with the forfeits of those who have left.
    return isCountingDown || isRoundRobin(settings) ? ['names'] : ['names', 'results'];
  }
  // Once play has begun, a countdown is to the next round.
  const start = Math.max(round.publishedAt, isCountingDown ? 0 : (startsAt ?? 0));
  return now < start + FIRST_MINUTES_MS ? ['names', 'results'] : ['results'];
}
