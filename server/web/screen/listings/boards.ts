import {
  type Board,
  type Colour,
  formatPoints,
  formatResult,
  type Player,
  type PlayerId,
  type Round,
  type SideResult,
  type Snapshot,
  sideResult,
} from '../../../../shared/index.ts';
import { byeName, byeScore, COLOUR_NAMES } from '../../common/formatting.ts';
import { playerOf } from '../../common/players.ts';
import type { ScreenSettings } from '../settings.ts';
import { ratingColumns, scoreColumn } from './figures.tsx';
import { type Column, isWithin, type Listing, numberWidth, rangeLabel } from './listing.ts';

const WINS: SideResult[] = ['win', 'forfeit-win'];

/** The pairing bye is listed as a last board, with no number and no Black. */
type BoardRow = { board: Board | undefined; white: Player; black: Player | null };

/** By board. The view `boards` gives the scores before the round even if they cost a page. */
export function boardListing(
  snapshot: Snapshot,
  round: Round,
  { boards: range, view }: ScreenSettings,
  scores: Map<PlayerId, number>,
): Listing<BoardRow> {
  const rows: BoardRow[] = round.boards
    .filter(({ board }) => isWithin(board, range))
    .map((board) => ({
      board,
      white: playerOf(snapshot, board.white),
      black: playerOf(snapshot, board.black),
    }));
  for (const { player, kind } of round.byes) {
    if (kind !== 'pairing' || !isWithin(Math.max(1, round.boards.length), range)) continue;
    rows.push({ board: undefined, white: playerOf(snapshot, player), black: null });
  }

  const side = (colour: Colour): Column<BoardRow> => ({
    heading: COLOUR_NAMES[colour],
    class: colour === 'white' ? 'end' : '',
    player: (row) => row[colour] ?? byeName(snapshot, 'pairing'),
    emphasised: ({ board }) => WINS.includes(sideResult(board?.result ?? null, colour)),
  });
  const rating = (colour: Colour): Column<BoardRow>[] =>
    ratingColumns(snapshot, (row) => row[colour], 3);
  const score = (colour: Colour): Column<BoardRow>[] => {
    if (view === 'boards') return [scoreColumn(scores, (row) => row[colour])];
    if (round.round === 1) return [];
    // Without brackets, a 1 and a 0 on either side of an open board would be read as its result.
    const cell = ({ [colour]: player }: BoardRow): string | null =>
      player && `(${formatPoints(scores.get(player.id) ?? 0)})`;
    const width = (round.round - 1) * snapshot.pointSystem.white.win < 10 ? 2.2 : 2.7;
    return [{ heading: 'Pts', class: 'middle muted score', width, optional: 2, cell }];
  };
  // An empty cell would be marked as a game in play.
  const result = ({ board }: BoardRow): string =>
    board ? formatResult(board.result) : byeScore(snapshot, 'pairing') || '\u00a0';
  return {
    rows,
    columns: [
      {
        heading: 'Bd',
        class: 'end key',
        width: numberWidth(round.boards.length),
        cell: ({ board }) => board?.board,
      },
      side('white'),
      ...rating('white'),
      ...score('white'),
      { heading: 'Result', class: 'middle result', width: 3.2, cell: result },
      ...score('black'),
      ...rating('black'),
      side('black'),
    ],
    describe(page): string {
      const numbers = page.flatMap(({ board }) => board?.board ?? []);
      return numbers.length > 0
        ? rangeLabel('board', numbers[0], numbers[numbers.length - 1])
        : `the ${byeName(snapshot, 'pairing').toLowerCase()}`;
    },
    empty: range
      ? `This round has no ${rangeLabel('board', ...range)}.`
      : 'This round has no games.',
    board: ({ board }) => board,
  };
}
