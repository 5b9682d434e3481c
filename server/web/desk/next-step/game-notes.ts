/** What Lichess and the electronic boards add to the next step. */
import { counted, listed, openBoards, plural, type Round } from '../../../../shared/index.ts';
import type { DeskContext } from '../context.ts';
import { boardsWhere, feedRemarks, openOffer } from '../feed/offers.ts';
import { isOnLichess, playersWith } from '../online/accounts.ts';
import { type BoardState, boardState, doubtfulBoards } from '../online/board-state.ts';

const BOARDS_NAMED = 5;

export function boardsNamed(boards: number[], most?: number): string {
  return `${plural(boards.length, 'board')} ${listed(boards, most)}`;
}

/** The earliest round with a game that only the arbiter can decide. */
export function firstDoubt({ snapshot }: DeskContext): { round: number; note: string } | null {
  const found = snapshot.rounds.find((round) => doubtfulBoards(round).length > 0);
  if (!found) return null;
  const boards = doubtfulBoards(found).map(({ board }) => board);
  const needs = plural(boards.length, 'needs', 'need');
  const note = `Round ${found.round}, ${boardsNamed(boards, BOARDS_NAMED)} ${needs} your decision.`;
  return { round: found.round, note };
}

export function differenceNote(context: DeskContext): string | null {
  const { feed } = context;
  const boards = feed ? boardsWhere(feedRemarks(context, feed.round), (it) => it.differs) : [];
  if (boards.length === 0) return null;
  const where = `round ${feed?.round}, ${boardsNamed(boards, BOARDS_NAMED)}`;
  return `The electronic boards have another result for ${where}.`;
}

/** How the results of the round in play will come, unless they are simply typed. */
export function resultsNote(context: DeskContext, round: Round): string | null {
  const { snapshot } = context;
  const remarks = feedRemarks(context, round.round);
  if (boardsWhere(remarks, openOffer).length > 0) {
    return 'Press a yellow result to accept it from its board.';
  }
  if (!isOnLichess(snapshot)) return null;
  if (snapshot.siteDown) return 'Lichess is out of reach, so no result comes by itself.';
  const open = openBoards(round);
  const having = (...states: (BoardState | null)[]): number[] =>
    open.filter((it) => states.includes(boardState(it, null))).map(({ board }) => board);
  const unlinked = having('unlinked');
  const byHand = snapshot.settings.playersReport ? 'The players report' : 'You enter';
  const notes = [
    having('ordered', 'waiting', 'playing').length > 0 &&
      'Results come from Lichess by themselves.',
    unlinked.length > 0 &&
      `${byHand} ${boardsNamed(unlinked, BOARDS_NAMED)}, which ${plural(unlinked.length, 'has', 'have')} no link.`,
  ];
  return notes.filter(Boolean).join(' ') || null;
}

export function accountsNote(context: DeskContext): string | null {
  if (!isOnLichess(context.snapshot)) return null;
  const flagged = playersWith(context, 'marked', 'closed', 'missing').length;
  const without = playersWith(context, 'none').length;
  const notes = [
    flagged > 0 &&
      `${counted(flagged, 'Lichess account needs', 'Lichess accounts need')} a look, under Players.`,
    without > 0 && `${counted(without, 'player has', 'players have')} no account, so no link.`,
  ];
  return notes.filter(Boolean).join(' ') || null;
}
