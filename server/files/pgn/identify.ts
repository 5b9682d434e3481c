/** Which of a tournament's players a feed means. */
import { LRUCache } from 'lru-cache';
import { nameKey, nameWords } from '../../../shared/names.ts';
import type { PlayerId } from '../../tournament/log/values.ts';
import type { Player, State } from '../../tournament/state.ts';
import type { FeedPlayer } from './read.ts';

export interface Identity {
  /** All whom it could be. */
  readonly players: readonly PlayerId[];
  /** 3 for a FIDE id, 2 for a whole name, 1 for a part of one or initials, and 0 for nobody. */
  readonly strength: number;
}

const indexes = new WeakMap<Player[], PlayerIndex>();

export function identify(state: State, player: FeedPlayer): Identity {
  let index = indexes.get(state.players);
  if (index?.details !== state.details) {
    index = new PlayerIndex(state);
    indexes.set(state.players, index);
  }
  return index.identify(player);
}

class PlayerIndex {
  readonly details: State['details'];
  readonly #byFideId = new Map<string, PlayerId[]>();
  readonly #byName = new Map<string, PlayerId[]>();
  readonly #byWord = new Map<string, { id: PlayerId; words: string[] }[]>();
  readonly #alike = new LRUCache<string, PlayerId[]>({
    maxSize: 100_000,
    sizeCalculation: ({ length }) => length + 10,
  });

  constructor({ players, details }: State) {
    this.details = details;
    for (const { id, name } of players) {
      const fideId = details.get(id)?.fideId?.replace(/^0+/, '');
      const words = nameWords(name);
      if (fideId) add(this.#byFideId, fideId, id);
      add(this.#byName, nameKey(name), id);
      for (const word of new Set(words)) add(this.#byWord, word, { id, words });
    }
  }

  identify({ name, fideId }: FeedPlayer): Identity {
    const byId = fideId && this.#byFideId.get(fideId);
    if (byId) return { players: byId, strength: 3 };
    const byName = name && this.#byName.get(nameKey(name));
    if (byName) return { players: byName, strength: 2 };
    const players = this.#alike.get(name) ?? this.#findAlike(nameWords(name));
    this.#alike.set(name, players);
    return { players, strength: players.length > 0 ? 1 : 0 };
  }

  /** They must share a word that is more than an initial. */
  #findAlike(words: string[]): PlayerId[] {
    const sharing = words.flatMap((word) => (word.length > 1 && this.#byWord.get(word)) || []);
    return [...new Set(sharing.filter((it) => areAlike(words, it.words)).map(({ id }) => id))];
  }
}

function add<Value>(map: Map<string, Value[]>, key: string, value: Value): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

/** Whether each word of the shorter name is in the other, whole or as an initial. */
function areAlike(one: string[], other: string[]): boolean {
  const [shorter, longer] = one.length <= other.length ? [one, other] : [other, one];
  const left = [...longer];
  const take = (fits: (word: string) => boolean): boolean => {
    const at = left.findIndex(fits);
    return at >= 0 && left.splice(at, 1).length > 0;
  };
  return shorter
    .filter((word) => !take((it) => it === word))
    .every((word) => take((it) => isInitialOf(word, it) || isInitialOf(it, word)));
}

function isInitialOf(initial: string, word: string): boolean {
  return /^\p{L}$/u.test(initial) && word.startsWith(initial);
}
