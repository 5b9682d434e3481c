import { isDeepStrictEqual } from 'node:util';
import type { Board, Change, Player, Round, Snapshot, Update } from '../../../shared/types.ts';

/** The update that leads from one snapshot to the next. It skips what has kept its identity. */
export function updateBetween(before: Snapshot, after: Snapshot): Update {
  const { id, seq, createdAt: _, players, rounds, ...header } = after;
  const changes = [
    ...playerChanges(before.players, players),
    ...rounds.flatMap((round, index) => roundChanges(before.rounds[index], round)),
  ];
  if (rounds.length < before.rounds.length) {
    changes.push({ kind: 'round-removed', round: rounds.length + 1 });
  }
  const set = differences(before, header);
  if (set) changes.push({ kind: 'tournament', set });
  return { tournament: id, seq, changes };
}

function playerChanges(before: Player[], after: Player[]): Change[] {
  if (before === after) return [];
  const left = new Map(before.map((player) => [player.id, player]));
  const added: Player[] = [];
  const changed: (Partial<Player> & Pick<Player, 'id'>)[] = [];
  for (const player of after) {
    const earlier = left.get(player.id);
    left.delete(player.id);
    const fields = earlier && earlier !== player && differences(earlier, player);
    if (!earlier) added.push(player);
    else if (fields) changed.push({ id: player.id, ...fields });
  }
  const lists = Object.entries({ added, changed, removed: [...left.keys()] });
  const filled = lists.filter(([, list]) => list.length > 0);
  return filled.length > 0 ? [{ kind: 'players', ...Object.fromEntries(filled) }] : [];
}

function roundChanges(before: Round | undefined, after: Round): Change[] {
  if (before === after) return [];
  if (!before || !haveSamePairs(before, after)) return [{ kind: 'round', round: after }];
  return after.boards.flatMap((it, index) => boardChanges(after.round, before.boards[index], it));
}

function boardChanges(round: number, before: Board, after: Board): Change[] {
  if (before === after) return [];
  const { board, result, online } = after;
  const changes: Change[] = [];
  if (result !== before.result) changes.push({ kind: 'result', round, board, result });
  if (!isDeepStrictEqual(online, before.online)) {
    changes.push({ kind: 'online', round, board, online: online ?? null });
  }
  return changes;
}

function haveSamePairs(before: Round, { boards, ...rest }: Round): boolean {
  return (
    !differences(before, rest) &&
    boards.length === before.boards.length &&
    before.boards.every(
      ({ white, black }, i) => boards[i].white === white && boards[i].black === black,
    )
  );
}

/** The fields of `after` that `before` does not share; null if there are none. */
function differences<T extends object>(before: T, after: T): Partial<T> | null {
  const fields = Object.entries(after).filter(([key, value]) => before[key as keyof T] !== value);
  return fields.length > 0 ? (Object.fromEntries(fields) as Partial<T>) : null;
}
