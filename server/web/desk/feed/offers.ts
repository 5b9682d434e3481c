/** What a feed says of a board, beside the result that the board has. */
import { type Feed, formatResult, type Result } from '../../../../shared/index.ts';
import type { DeskContext } from '../context.ts';

export interface FeedRemark {
  /** The feed's result, unless the board has that one. */
  offer: Result | null;
  /** The board has another result. */
  differs: boolean;
  /** What the arbiter should check. */
  warning: string | null;
}

/** By board. */
export function feedRemarks(
  { feed, snapshot, results }: DeskContext,
  round: number,
): Map<number, FeedRemark> {
  const { boards } = snapshot.rounds[round - 1];
  const games = feed?.round === round ? feed.games.filter(({ board }) => boards[board - 1]) : [];
  return new Map(
    games.map((game) => [game.board, remarkOn(game, results.shown(round, boards[game.board - 1]))]),
  );
}

/** One that would overwrite a result is accepted only beside its warning, in the board's dialog. */
export function openOffer(remark: FeedRemark | undefined): Result | null {
  return remark && !remark.differs ? remark.offer : null;
}

export function boardsWhere(
  remarks: Map<number, FeedRemark>,
  test: (remark: FeedRemark) => unknown,
): number[] {
  return [...remarks].filter(([, remark]) => test(remark)).map(([board]) => board);
}

function remarkOn({ result, problem }: Feed['games'][number], entered: Result | null): FeedRemark {
  // A feed does not know that a game is not to be rated.
  const offer = result === entered?.replace(/U$/, '') ? null : result;
  const differs = offer !== null && entered !== null && entered !== 'adjourned';
  const difference =
    differs &&
    `The electronic board says ${formatResult(offer)}, but ${formatResult(entered)} is entered.`;
  return { offer, differs, warning: [difference, problem].filter(Boolean).join(' ') || null };
}
