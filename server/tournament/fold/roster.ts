import { byInitialOrder } from '../../../engine/index.ts';
import type { PlayerId } from '../log/values.ts';
import { type Player, playerIndex } from '../state.ts';

/** Those who have not checked in come last, so that they shift nobody's number. */
function byRank(a: Player, b: Player): number {
  return Number(a.status === 'expected') - Number(b.status === 'expected') || byInitialOrder(a, b);
}

/** A copy of the list of players, changed in place. Their numbers wait for `renumber`. */
export class Roster {
  readonly players: Player[];
  /** The one that `findPlayer` reads. */
  readonly #index: Map<PlayerId, Player>;
  /**
   * For each place, the player of lowest rank down to there. Unlike the players themselves, these
   * are always in order, and so can be searched by halving. Made when the first is inserted.
   */
  #lowest: Player[] | undefined;
  #hasMoved = false;

  constructor(players: readonly Player[]) {
    this.players = [...players];
    this.#index = playerIndex(this.players);
  }

  /** In the order of the list. */
  find(ids: Iterable<PlayerId>): Player[] {
    return [...new Set(ids)]
      .flatMap((id) => this.#index.get(id) ?? [])
      .map((player) => ({ player, place: this.players.indexOf(player) }))
      .sort((a, b) => a.place - b.place)
      .map(({ player }) => player);
  }

  /** The player keeps their place, whatever their rank now is. */
  replace(player: Player): void {
    const place = this.#placeOf(player.id);
    this.players[place] = player;
    this.#index.set(player.id, player);
    this.#findLowestFrom(place);
  }

  remove(players: Player[]): void {
    for (const { id } of players.toReversed()) {
      const place = this.#placeOf(id);
      this.players.splice(place, 1);
      this.#lowest?.splice(place, 1);
      this.#index.delete(id);
      this.#findLowestFrom(place);
    }
    this.#hasMoved = true;
  }

  /**
   * Puts each entrant ahead of the first player whom A.2 ranks lower. The others keep their order,
   * even where it is not that of A.2, as after a late correction of a rating or in an imported file.
   */
  insert(entrants: Player[]): void {
    if (!this.#lowest) {
      this.#lowest = [];
      this.#findLowestFrom(0);
    }
    for (const entrant of entrants.toSorted(byRank)) {
      const place = firstBelow(this.#lowest, entrant);
      this.players.splice(place, 0, entrant);
      this.#lowest.splice(place, 0, entrant);
      this.#index.set(entrant.id, entrant);
    }
    this.#hasMoved = true;
  }

  /** Ranks players of the list anew, as they now are. */
  move(players: Player[]): void {
    if (players.length === 0) return;
    this.remove(players);
    this.insert(players);
  }

  renumber(): void {
    if (!this.#hasMoved) return;
    for (const [place, before] of this.players.entries()) {
      if (before.number === place + 1) continue;
      this.players[place] = { ...before, number: place + 1 };
      this.#index.set(before.id, this.players[place]);
    }
    this.#hasMoved = false;
  }

  #placeOf(id: PlayerId): number {
    return this.players.indexOf(this.#index.get(id) as Player);
  }

  /** It stops at the first place that is right already, since all after it then are. */
  #findLowestFrom(start: number): void {
    const lowest = this.#lowest;
    for (let place = start; lowest && place < this.players.length; place++) {
      const player = this.players[place];
      const lower = place > 0 && byRank(lowest[place - 1], player) > 0 ? lowest[place - 1] : player;
      if (place < lowest.length && byRank(lowest[place], lower) === 0) return;
      lowest[place] = lower;
    }
  }
}

function firstBelow(inOrder: Player[], entrant: Player): number {
  let [from, to] = [0, inOrder.length];
  while (from < to) {
    const middle = (from + to) >> 1;
    if (byRank(entrant, inOrder[middle]) < 0) to = middle;
    else from = middle + 1;
  }
  return from;
}
