import type { Board, Snapshot } from '../../../../shared/index.ts';
import { matcher } from '../../common/search.ts';
import { nameOf } from '../wording.ts';

/** A test for the board with that number, or for those with a player of that name. */
export function boardFinder(
  snapshot: Snapshot,
  query: string,
): (board: Omit<Board, 'result'>) => boolean {
  if (/^\s*\d+\s*$/.test(query)) return ({ board }) => board === Number(query);
  const matches = matcher(query);
  return ({ white, black }) => matches(nameOf(snapshot, white)) || matches(nameOf(snapshot, black));
}
