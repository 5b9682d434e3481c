import type { Board, Change, Player, Snapshot, Update } from './types.ts';

/**
 * The snapshot that follows an update. Whatever the update leaves alone keeps its identity, so a
 * page can skip it. The caller checks that `update.seq` is `snapshot.seq + 1`.
 */
export function applyUpdate(snapshot: Snapshot, update: Update): Snapshot {
  return { ...update.changes.reduce(applyChange, snapshot), seq: update.seq };
}

function applyChange(snapshot: Snapshot, change: Change): Snapshot {
  const { rounds } = snapshot;
  switch (change.kind) {
    case 'result':
      return withBoard(snapshot, change, (board) => ({ ...board, result: change.result }));
    case 'online':
      return withBoard(snapshot, change, ({ online: _, ...board }) =>
        change.online ? { ...board, online: change.online } : board,
      );
    case 'round':
      return { ...snapshot, rounds: rounds.toSpliced(change.round.round - 1, 1, change.round) };
    case 'round-removed':
      return { ...snapshot, rounds: rounds.slice(0, change.round - 1) };
    case 'players':
      return { ...snapshot, players: changePlayers(snapshot.players, change) };
    case 'tournament':
      return { ...snapshot, ...change.set };
    default:
      // A later server may send kinds that this client does not know.
      return snapshot;
  }
}

function withBoard(
  snapshot: Snapshot,
  at: { round: number; board: number },
  change: (board: Board) => Board,
): Snapshot {
  const rounds = replace(snapshot.rounds, at.round, (round) => ({
    ...round,
    boards: replace(round.boards, at.board, change),
  }));
  return { ...snapshot, rounds };
}

/** Rounds and boards are numbered from 1. */
function replace<T>(list: T[], number: number, change: (item: T) => T): T[] {
  return list.with(number - 1, change(list[number - 1]));
}

function changePlayers(
  players: Player[],
  { added = [], changed = [], removed = [] }: Extract<Change, { kind: 'players' }>,
): Player[] {
  const changes = new Map(changed.map((fields) => [fields.id, fields]));
  return players
    .filter(({ id }) => !removed.includes(id))
    .map((player) => (changes.has(player.id) ? { ...player, ...changes.get(player.id) } : player))
    .concat(added)
    .sort((a, b) => a.number - b.number);
}
