import {
  type Board,
  type Colour,
  formatResult,
  type Player,
  pairingScores,
  type Round,
  type SideResult,
  type Snapshot,
  sideResult,
} from '../../../../shared/index.ts';
import { byeName, byeScore, COLOUR_NAMES } from '../../common/formatting.ts';
import { Points } from '../../common/player-labels.tsx';
import { playerOf } from '../../common/players.ts';
import type { ScreenSettings } from '../settings.ts';
import { type Column, isWithin, type Listing, numberWidth, rangeLabel } from './listing.ts';

const WINS: SideResult[] = ['win', 'forfeit-win'];

/** The pairing bye is listed as a last board, with no number and no Black. */
type BoardRow = { board: Board | undefined; white: Player; black: Player | null };

/** By board. With `showScores`, each player's score before the round is given too. */
export function boardListing(
  snapshot: Snapshot,
  round: Round,
  { boards: range }: ScreenSettings,
  showScores: boolean,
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

  const before = showScores ? pairingScores(snapshot, round.round) : null;
  const side = (colour: Colour): Column<BoardRow> => ({
    heading: COLOUR_NAMES[colour],
    class: colour === 'white' ? 'end' : '',
    player: (row) => row[colour] ?? byeName(snapshot, 'pairing'),
    emphasised: ({ board }) => WINS.includes(sideResult(board?.result ?? null, colour)),
  });
  const score = (colour: Colour): Column<BoardRow> => ({
    heading: 'Pts',
    class: 'middle muted',
    width: 1.9,
    cell: ({ [colour]: player }) => player && <Points value={before?.get(player.id) ?? 0} />,
  });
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
      ...(showScores ? [score('white')] : []),
      { heading: 'Result', class: 'middle result', width: 3.2, cell: result },
      ...(showScores ? [score('black')] : []),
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
