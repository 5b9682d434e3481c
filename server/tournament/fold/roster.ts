import { byInitialOrder } from '../../../engine/index.ts';
import type { PlayerId } from '../log/values.ts';
import { type Player, playerIndex } from '../state.ts';

/** Those who have not checked in come last, so that they shift nobody's number. */
function byRank(a: Player, b: Player): number {
  return Number(a.status === 'expected') - Number(b.status === 'expected') || byInitialOrder(a, b);
}

/**
 * A copy of the list of players, to be changed. `findPlayer` sees each change at once; the list
 * itself, and the pairing numbers, wait for `flush`. Meanwhile the order is one of small numbers,
 * which are much cheaper to shift than objects.
 */
export class Roster {
  readonly players: Player[];
  readonly #index: Map<PlayerId, Player>;
  /** Every player as they have ever been here. A slot is a place in this list. */
  readonly #versions: Player[];
  readonly #slots = new Map<PlayerId, number>();
  readonly #order: number[] = [];
  /**
   * For each place, the slot of lowest rank down to there. Unlike the players themselves, these are
   * always in order, and so can be searched by halving. Made when the first is inserted.
   */
  #lowest: number[] | undefined;
  #hasMoved = false;

  constructor(players: readonly Player[]) {
    this.players = [...players];
    this.#versions = [...players];
    this.#index = playerIndex(this.players);
    for (const [slot, { id }] of players.entries()) {
      this.#slots.set(id, slot);
      this.#order.push(slot);
    }
  }

  /** In the order of the list. */
  find(ids: Iterable<PlayerId>): Player[] {
    const found = [...new Set(ids)].flatMap((id) => this.#index.get(id) ?? []);
    if (found.length < 2) return found;
    return found
      .map((player) => ({ player, place: this.#placeOf(player.id) }))
      .sort((a, b) => a.place - b.place)
      .map(({ player }) => player);
  }

  /** The player keeps their place, whatever their rank now is. */
  replace(player: Player): void {
    const place = this.#placeOf(player.id);
    this.#order[place] = this.#newSlot(player);
    if (!this.#hasMoved) this.players[place] = player;
    this.#findLowestFrom(place);
  }

  remove(players: Player[]): void {
    for (const { id } of players.toReversed()) {
      const place = this.#placeOf(id);
      this.#order.splice(place, 1);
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
      const place = this.#firstBelow(entrant, this.#lowest);
      const slot = this.#newSlot(entrant);
      this.#order.splice(place, 0, slot);
      this.#lowest.splice(place, 0, slot);
    }
    this.#hasMoved = true;
  }

  /** Ranks players of the list anew, as they now are. */
  move(players: Player[]): void {
    if (players.length === 0) return;
    this.remove(players);
    this.insert(players);
  }

  flush(): void {
    if (!this.#hasMoved) return;
    this.players.length = 0;
    for (const slot of this.#order) {
      const number = this.players.length + 1;
      if (this.#versions[slot].number !== number) {
        this.#versions[slot] = { ...this.#versions[slot], number };
        this.#index.set(this.#versions[slot].id, this.#versions[slot]);
      }
      this.players.push(this.#versions[slot]);
    }
    this.#hasMoved = false;
  }

  #newSlot(player: Player): number {
    const slot = this.#versions.push(player) - 1;
    this.#slots.set(player.id, slot);
    this.#index.set(player.id, player);
    return slot;
  }

  #placeOf(id: PlayerId): number {
    return this.#order.indexOf(this.#slots.get(id) as number);
  }

  /** It stops at the first place that is right already, since all after it then are. */
  #findLowestFrom(start: number): void {
    const lowest = this.#lowest;
    const compare = (a: number, b: number): number => byRank(this.#versions[a], this.#versions[b]);
    for (let place = start; lowest && place < this.#order.length; place++) {
      const slot = this.#order[place];
      const lower = place > 0 && compare(lowest[place - 1], slot) > 0 ? lowest[place - 1] : slot;
      if (place < lowest.length && compare(lowest[place], lower) === 0) return;
      lowest[place] = lower;
    }
  }

  #firstBelow(entrant: Player, lowest: number[]): number {
    let [from, to] = [0, lowest.length];
    while (from < to) {
      const middle = (from + to) >> 1;
      if (byRank(entrant, this.#versions[lowest[middle]]) < 0) to = middle;
      else from = middle + 1;
    }
    return from;
  }
}
