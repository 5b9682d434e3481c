/** What each view of the screen lists. */
import type { ComponentChildren } from 'preact';
import {
  type Board,
  type Colour,
  formatPoints,
  formatResult,
  type Player,
  type Round,
  type Snapshot,
  type Standing,
  type Standings,
  scores,
  sideResult,
} from '../../../shared/index.ts';
import { BYE_NAMES, COLOUR_NAMES, tiebreakDecimals } from '../common/notation.ts';
import { Points } from '../common/points.tsx';
import { alphabetical, byName, type NameRow, playerOf, withPlayers } from '../common/roster.ts';
import { fold } from '../common/search.ts';
import { type Column, type Listing, span } from './listing.ts';
import type { ScreenSettings } from './settings.ts';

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

  const before = scores(snapshot, round.round - 1);
  const side = (colour: Colour): Column<BoardRow> => ({
    heading: COLOUR_NAMES[colour],
    class: colour === 'white' ? 'end' : '',
    player: (row) => row[colour] ?? BYE_NAMES.pairing,
    emphasised: ({ board }) => sideResult(board?.result ?? null, colour).endsWith('win'),
  });
  const score = (colour: Colour): Column<BoardRow> => ({
    heading: 'Pts',
    class: 'middle muted',
    width: 1.9,
    cell: ({ [colour]: player }) => player && <Points value={before.get(player.id) ?? 0} />,
  });
  const result = ({ board }: BoardRow): string =>
    board ? formatResult(board.result) : formatPoints(snapshot.pointSystem.byes.pairing);
  return {
    rows,
    columns: [
      {
        heading: 'Bd',
        class: 'end key',
        width: figures(round.boards.length),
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
        ? span('board', numbers[0], numbers[numbers.length - 1])
        : 'the bye';
    },
    empty: range ? `This round has no ${span('board', ...range)}.` : 'This round has no games.',
    board: ({ board }) => board,
  };
}

export function nameListing(
  snapshot: Snapshot,
  round: Round,
  { letters, boards }: ScreenSettings,
): Listing<NameRow> {
  const colour = ({ seat, bye }: NameRow): ComponentChildren => {
    if (!seat) return <small class="muted">{SHORT_BYES[bye]}</small>;
    return (
      <>
        <span class={`piece ${seat.colour}`} /> {COLOUR_NAMES[seat.colour]}
      </>
    );
  };
  return {
    rows: byName(snapshot, round).filter(({ player, seat }) =>
      letters ? hasInitial(player, letters) : isWithin(seat?.board.board ?? 0, boards),
    ),
    columns: [
      { heading: 'Name', class: 'strong', player: ({ player }) => player },
      {
        heading: 'Board',
        class: 'end key',
        width: Math.max(2.6, figures(round.boards.length)),
        cell: ({ seat }) => seat?.board.board,
      },
      { heading: 'Colour', class: 'colour', width: 4.1, cell: colour },
      {
        heading: 'Opponent',
        class: 'muted',
        optional: true,
        player: ({ seat }) => (seat ? playerOf(snapshot, seat.opponent) : ''),
      },
    ],
    describe: (page) => nameSpan(page.map(({ player }) => player)),
    empty: 'Nobody in this part of the list is paired.',
  };
}

const SHORT_BYES = { pairing: 'bye', full: 'full bye', half: 'half bye', zero: 'no game' };

export function entryListing(snapshot: Snapshot, { letters }: ScreenSettings): Listing<Player> {
  const columns: Column<Player>[] = [
    { heading: 'Name', class: 'strong', player: (player) => player },
    { heading: 'Rating', class: 'end muted', width: 3.1, cell: ({ rating }) => rating },
  ];
  if (snapshot.players.some(({ federation }) => federation)) {
    const cell = ({ federation }: Player): string | null => federation;
    columns.push({ heading: 'Fed', class: 'muted', width: 2.9, optional: true, cell });
  }
  if (snapshot.settings.checkIn) {
    const cell = ({ status }: Player): string => (status === 'active' ? 'yes' : 'not yet');
    columns.push({ heading: 'Checked in', class: 'end', width: 4.9, cell });
  }
  return {
    rows: alphabetical(snapshot).filter(
      (player) => player.status !== 'withdrawn' && (!letters || hasInitial(player, letters)),
    ),
    columns,
    describe: nameSpan,
    empty: letters ? `No names from ${letters.join(' to ')} yet.` : 'Nobody has entered yet.',
  };
}

type StandingRow = { row: Standing; player: Player };

export function standingListing(snapshot: Snapshot, standings: Standings): Listing<StandingRow> {
  const decimals = tiebreakDecimals(standings);
  const tiebreaks = standings.tiebreaks.slice(0, 3).map(
    (code, index): Column<StandingRow> => ({
      heading: code,
      class: 'end muted',
      width: 3.1,
      optional: index > 0,
      cell: ({ row }) => row.tiebreaks[index].toFixed(decimals[index]),
    }),
  );
  return {
    rows: withPlayers(snapshot, standings.rows),
    columns: [
      {
        heading: '#',
        class: 'end key',
        width: figures(standings.rows.length),
        cell: ({ row }) => row.rank,
      },
      { heading: 'Name', class: '', player: ({ player }) => player },
      {
        heading: 'Pts',
        class: 'end strong',
        width: 2.3,
        cell: ({ row }) => <Points value={row.points} />,
      },
      ...tiebreaks,
    ],
    describe: (page) => span('place', page[0].row.rank, page[page.length - 1].row.rank),
    empty: 'Nobody has played yet.',
  };
}

/** The width in ems of a column that counts up to `highest`. */
function figures(highest: number): number {
  return 0.7 + 0.54 * Math.max(2, String(highest).length);
}

function isWithin(board: number, range: ScreenSettings['boards']): boolean {
  return !range || (board >= range[0] && board <= range[1]);
}

/** What sorts before A goes with A and what sorts after Z with Z, so that every name has a screen. */
function hasInitial({ name }: Player, [first, last]: [string, string]): boolean {
  const [initial = ''] = /[\p{L}\p{N}]/u.exec(fold(name)) ?? [];
  return (
    (first === 'A' || initial.localeCompare(fold(first), 'en') >= 0) &&
    (last === 'Z' || initial.localeCompare(fold(last), 'en') <= 0)
  );
}

function nameSpan(players: Player[]): string {
  // The marks isolate a name that runs from right to left.
  const start = ({ name }: Player): string =>
    `\u2068${/[\p{L}\p{N}]{1,3}/u.exec(name) ?? '…'}\u2069`;
  return span('name', start(players[0]), start(players[players.length - 1]));
}
