/** The changes that an arbiter makes to a pairing. Whoever is in none of it is unpaired. */
import type { Pairs, PlayerId, Round } from '../../../../shared/index.ts';

export const NO_PAIRS: Pairs = { boards: [], bye: null };

export function pairsOf({ boards, byes }: Round): Pairs {
  return {
    boards: boards.map(({ white, black }) => ({ white, black })),
    bye: byes.find(({ kind }) => kind === 'pairing')?.player ?? null,
  };
}

export function placedPlayers({ boards, bye }: Pairs): PlayerId[] {
  return [...boards.flatMap(({ white, black }) => [white, black]), ...(bye ? [bye] : [])];
}

/** The two change places, which on one board is a change of colours. */
export function swap({ boards, bye }: Pairs, one: PlayerId, other: PlayerId): Pairs {
  const exchanged = new Map([
    [one, other],
    [other, one],
  ]);
  const after = (player: PlayerId): PlayerId => exchanged.get(player) ?? player;
  return {
    boards: boards.map(({ white, black }) => ({ white: after(white), black: after(black) })),
    bye: bye && after(bye),
  };
}

/** Either player may be the one who had the bye. */
export function addBoard({ boards, bye }: Pairs, white: PlayerId, black: PlayerId): Pairs {
  return {
    boards: [...boards, { white, black }],
    bye: bye === white || bye === black ? null : bye,
  };
}

/** Whether the one change is a new board for the player who had the bye. */
export function onlyPairsTheBye(before: Pairs, after: Pairs): boolean {
  const added = after.boards.at(before.boards.length);
  if (!added || (added.white !== before.bye && added.black !== before.bye)) return false;
  const expected = addBoard(before, added.white, added.black);
  return placedPlayers(expected).join() === placedPlayers(after).join();
}

/** Their opponent is left unpaired too. */
export function unpair({ boards, bye }: Pairs, player: PlayerId): Pairs {
  return {
    boards: boards.filter(({ white, black }) => white !== player && black !== player),
    bye: bye === player ? null : bye,
  };
}

export function giveBye(pairs: Pairs, player: PlayerId): Pairs {
  return pairs.bye ? swap(pairs, player, pairs.bye) : { ...unpair(pairs, player), bye: player };
}

/** Boards that are as they were keep their numbers, so that as few players as possible move. */
export function keepingNumbers(pairs: Pairs, published: Pairs): Pairs {
  const places = pairs.boards.map((_, index) => {
    const former = published.boards.at(index);
    return pairs.boards.find(
      ({ white, black }) => white === former?.white && black === former.black,
    );
  });
  const moved = pairs.boards.filter((board) => !places.includes(board));
  return { ...pairs, boards: places.flatMap((board) => board ?? moved.splice(0, 1)) };
}
