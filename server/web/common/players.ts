import type { ByeKind, Player, PlayerId, Round, Seat, Snapshot } from '../../../shared/index.ts';

/** Updates keep the list of players as it is unless a player changes, so it makes a good key. */
function cachedPerPlayerList<Value>(
  make: (players: Player[]) => Value,
): (snapshot: Pick<Snapshot, 'players'>) => Value {
  const made = new WeakMap<Player[], Value>();
  return ({ players }) => {
    const value = made.get(players) ?? make(players);
    made.set(players, value);
    return value;
  };
}

/** The players by id. */
export const playersById = cachedPerPlayerList(
  (players) => new Map(players.map((player) => [player.id, player])),
);

export const alphabetical = cachedPerPlayerList((players) => {
  const { compare } = new Intl.Collator('en', { numeric: true, ignorePunctuation: true });
  return players.toSorted((a, b) => compare(a.name, b.name));
});

/** A player whom the snapshot's own rounds name, and who is therefore in it. */
export function playerOf(snapshot: Snapshot, id: PlayerId): Player {
  return playersById(snapshot).get(id) as Player;
}

/** Rows that came apart from the snapshot, each with its player. One who has been removed since is left out. */
export function withPlayers<Row extends { player: PlayerId }>(
  snapshot: Pick<Snapshot, 'players'>,
  rows: Row[],
): { row: Row; player: Player }[] {
  const players = playersById(snapshot);
  return rows.flatMap((row) => {
    const player = players.get(row.player);
    return player ? [{ row, player }] : [];
  });
}

export interface NameRow {
  player: Player;
  /** Null for a player without a game, who has a `bye`. */
  seat: Seat | null;
  bye: ByeKind;
}

/** A round in alphabetical order, less those who have left and take no part in it. */
export function pairingsByName(snapshot: Snapshot, { boards, byes }: Round): NameRow[] {
  const seats = new Map<PlayerId, Seat>();
  for (const board of boards) {
    seats.set(board.white, { board, colour: 'white', opponent: board.black });
    seats.set(board.black, { board, colour: 'black', opponent: board.white });
  }
  const kinds = new Map(byes.map(({ player, kind }) => [player, kind]));
  return alphabetical(snapshot)
    .map((player) => ({
      player,
      seat: seats.get(player.id) ?? null,
      bye: kinds.get(player.id) ?? 'zero',
    }))
    .filter(({ player, seat, bye }) => seat || bye !== 'zero' || player.status !== 'withdrawn');
}
