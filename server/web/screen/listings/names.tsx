/** The two lists in alphabetical order: a round's players, and the entries. */
import type { ComponentChildren } from 'preact';
import {
  isRoundRobin,
  type Player,
  type PlayerId,
  type Round,
  type Snapshot,
} from '../../../../shared/index.ts';
import { COLOUR_NAMES } from '../../common/formatting.ts';
import { alphabetical, type NameRow, pairingsByName, playerOf } from '../../common/players.ts';
import { normalise } from '../../common/search.ts';
import type { ScreenSettings } from '../settings.ts';
import { ratingColumns, scoreColumn } from './figures.tsx';
import { type Column, isWithin, type Listing, numberWidth, rangeLabel } from './listing.ts';

const SHORT_BYES = { pairing: 'bye', full: 'full bye', half: 'half bye', zero: 'no game' };

export function nameListing(
  snapshot: Snapshot,
  round: Round,
  { letters, boards }: ScreenSettings,
  scores: Map<PlayerId, number>,
): Listing<NameRow> {
  const colour = ({ seat, bye }: NameRow): ComponentChildren => {
    if (!seat)
      return (
        <small class="muted">{SHORT_BYES[isRoundRobin(snapshot.settings) ? 'zero' : bye]}</small>
      );
    return (
      <>
        <span class={`piece ${seat.colour}`} /> {COLOUR_NAMES[seat.colour]}
      </>
    );
  };
  const own = ({ player }: NameRow): Player => player;
  return {
    rows: pairingsByName(snapshot, round).filter(({ player, seat }) =>
      letters ? hasInitial(player, letters) : isWithin(seat?.board.board ?? 0, boards),
    ),
    columns: [
      { heading: 'Name', class: 'strong', player: own },
      ...ratingColumns(snapshot, own, 3),
      ...(round.round > 1 ? [scoreColumn(scores, own, 2)] : []),
      {
        heading: 'Board',
        class: 'end key',
        width: Math.max(2.6, numberWidth(round.boards.length)),
        cell: ({ seat }) => seat?.board.board,
      },
      { heading: 'Colour', class: 'colour', width: 4.1, cell: colour },
      {
        heading: 'Opponent',
        class: 'muted',
        optional: 1,
        player: ({ seat }) => (seat ? playerOf(snapshot, seat.opponent) : ''),
      },
    ],
    describe: (page) => nameSpan(page.map(({ player }) => player)),
    empty: 'Nobody in this part of the list is paired.',
  };
}

export function entryListing(snapshot: Snapshot, { letters }: ScreenSettings): Listing<Player> {
  const columns: Column<Player>[] = [
    { heading: 'Name', class: 'strong', player: (player) => player },
    { heading: 'Rating', class: 'end muted', width: 3.1, cell: ({ rating }) => rating },
  ];
  if (snapshot.players.some(({ federation }) => federation)) {
    const cell = ({ federation }: Player): string | null => federation;
    columns.push({ heading: 'Fed', class: 'muted', width: 2.9, optional: 1, cell });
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

/** What sorts before A goes with A and what sorts after Z with Z, so that every name has a screen. */
function hasInitial({ name }: Player, [first, last]: [string, string]): boolean {
  const [initial = ''] = /[\p{L}\p{N}]/u.exec(normalise(name)) ?? [];
  return (
    (first === 'A' || initial.localeCompare(normalise(first), 'en') >= 0) &&
    (last === 'Z' || initial.localeCompare(normalise(last), 'en') <= 0)
  );
}

function nameSpan(players: Player[]): string {
  // The marks isolate a name that runs from right to left.
  const start = ({ name }: Player): string =>
    `\u2068${/[\p{L}\p{N}]{1,3}/u.exec(name) ?? '…'}\u2069`;
  return rangeLabel('name', start(players[0]), start(players[players.length - 1]));
}
