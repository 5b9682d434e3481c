import type { Player } from '../state.ts';
import { Roster } from './roster.ts';

interface Keyed<Item> {
  list: Item[];
  items: Map<string, Item>;
}

/**
 * The large parts of a state that a fold has copied. Nobody else holds them yet, so it changes them
 * in place from then on: a thousand results cost one copy of the round's games, not a thousand.
 */
export class Copies {
  readonly #made = new Set<object>();
  readonly #keyed = new Map<readonly unknown[], Keyed<unknown>>();
  readonly #outdated = new Set<Keyed<unknown>>();
  #roster: Roster | undefined;

  list<Item>(list: readonly Item[]): Item[] {
    return this.#once(list, () => [...list]);
  }

  record<Key extends string, Value>(
    record: Readonly<Partial<Record<Key, Value>>>,
  ): Partial<Record<Key, Value>> {
    return this.#once(record, () => ({ ...record }));
  }

  map<Key, Value>(map: ReadonlyMap<Key, Value>): Map<Key, Value> {
    return this.#once(map, () => new Map(map));
  }

  /** Changes a list by its items' keys. The list that it returns shows that only after `flush`. */
  keyed<Item>(
    list: readonly Item[],
    keyOf: (item: Item) => string,
    change: (items: Map<string, Item>) => void,
  ): Item[] {
    const keyed = (this.#keyed.get(list) as Keyed<Item> | undefined) ?? {
      list: [],
      items: new Map(list.map((item) => [keyOf(item), item])),
    };
    this.#keyed.set(keyed.list, keyed);
    this.#outdated.add(keyed);
    change(keyed.items);
    return keyed.list;
  }

  roster(players: Player[]): Roster {
    if (this.#roster?.players !== players) this.#roster = new Roster(players);
    return this.#roster;
  }

  /** Does the work that was put off: it fills the keyed lists, and orders and numbers the players. */
  flush(): void {
    for (const { list, items } of this.#outdated) {
      list.length = 0;
      for (const item of items.values()) list.push(item);
    }
    this.#outdated.clear();
    this.#roster?.flush();
  }

  /** Others may hold the state after this, so the next change to each part copies it again. */
  release(): void {
    this.flush();
    this.#made.clear();
    this.#keyed.clear();
    this.#roster = undefined;
  }

  #once<Copy extends object>(part: object, copy: () => Copy): Copy {
    if (this.#made.has(part)) return part as Copy;
    const made = copy();
    this.#made.add(made);
    return made;
  }
}
