/**
 * What the arbiter is told of a round's feed. It is passing, in the topic `feed:TOURNAMENT:ROUND`:
 * `game/GAME` for each matched game, `unmatched/…` for the others, the time `received`, and the
 * time `changed`, which is written only when there is news for the desk.
 */
import { LIMITS } from '../../shared/limits.ts';
import { nameKey } from '../../shared/names.ts';
import type { Feed } from '../../shared/types.ts';
import type { FeedGame } from '../files/pgn/read.ts';
import type { Store } from '../store/store.ts';
import type { GameId } from '../tournament/log/values.ts';
import type { Round } from '../tournament/state.ts';
import { PASSING_SECONDS } from './storage.ts';

/** How a game of a feed is known again in the next one. */
interface Source {
  readonly names: string;
  readonly board: number | null;
  readonly at: number;
}

type Offer = Omit<Feed['games'][number], 'board'>;
type Matched = Source & Offer & { readonly strength: number };
type Unmatched = Source & Feed['unmatched'][number] & { readonly isCutOff: boolean };

export const CHANGED = 'changed';
const FORGET_MS = 10 * 60_000;

export const feedTopic = (tournament: string, round: number): string =>
  `feed:${tournament}:${round}`;

/** The same whichever of the two has White. */
export function namesOf({ white, black }: FeedGame): string {
  return [white, black]
    .map(({ name }) => nameKey(name))
    .sort()
    .join('/');
}

export class FeedReport {
  readonly #topic: string;
  readonly #now = Date.now();
  readonly #values: Map<string, unknown>;
  readonly #writes: Record<string, unknown> = {};
  /** The names and the board numbers, as the feed gives them, of the games just matched. */
  readonly #matched = new Set<string | number>();

  private constructor(topic: string, values: Map<string, unknown>) {
    this.#topic = topic;
    this.#values = values;
  }

  static async read(store: Store, tournament: string, round: number): Promise<FeedReport> {
    const topic = feedTopic(tournament, round);
    return new FeedReport(topic, await store.passing.read(topic));
  }

  /** Whether an earlier feed gave this board a game that fits better, from another of its boards. */
  hasStronger(game: GameId, fed: FeedGame, strength: number): boolean {
    const held = this.#offerFor(game);
    if (!held || held.at < this.#now - FORGET_MS || held.strength <= strength) return false;
    return held.board !== null && held.board !== fed.board && held.names !== namesOf(fed);
  }

  addMatched(game: GameId, fed: FeedGame, strength: number, offer: Offer): void {
    const held = this.#offerFor(game);
    const source = this.#sourceOf(fed);
    const isNews = held?.result !== offer.result || held.problem !== offer.problem;
    this.#set(`game/${game}`, { ...source, ...offer, strength }, isNews);
    if (source.names !== '/') this.#matched.add(source.names);
    if (source.board !== null) this.#matched.add(source.board);
  }

  addUnmatched(fed: FeedGame, reason: string): void {
    const source = this.#sourceOf(fed);
    const key = `unmatched/${source.board}/${source.names}`;
    const names = { white: fed.white.name, black: fed.black.name };
    const isNews = (this.#values.get(key) as Unmatched | undefined)?.reason !== reason;
    this.#set(key, { ...source, ...names, reason, isCutOff: fed.flaw === 'cut-off' }, isNews);
  }

  async save(store: Store): Promise<void> {
    const newestFirst = this.#unmatched().sort(([, a], [, b]) => b.at - a.at);
    for (const [index, [key, { names, board, at, isCutOff }]] of newestFirst.entries()) {
      const isSettled = isCutOff || this.#matched.has(names) || this.#matched.has(board ?? 0);
      const isOld = at < this.#now - FORGET_MS || index >= LIMITS.feedGames;
      if (isOld || (isSettled && !(key in this.#writes))) this.#set(key, null, true);
    }
    // A desk shows the time of the last feed to the minute.
    const minuteOf = (time: unknown): number => Math.floor(Number(time) / 60_000);
    const isNewMinute = minuteOf(this.#values.get('received')) !== minuteOf(this.#now);
    this.#set('received', this.#now, isNewMinute);
    await store.passing.write(this.#topic, this.#writes, PASSING_SECONDS);
  }

  /** What was sent before `publishedAt` was for a round that has been taken back. */
  view({ games, publishedAt }: Round): Feed {
    const receivedAt = (this.#values.get('received') as number | undefined) ?? null;
    return {
      receivedAt: receivedAt !== null && receivedAt >= publishedAt ? receivedAt : null,
      games: games.flatMap(({ id, board }) => {
        const held = this.#offerFor(id);
        return held ? { board, plies: held.plies, result: held.result, problem: held.problem } : [];
      }),
      unmatched: this.#unmatched()
        .filter(([, { at }]) => at >= Math.max(publishedAt, this.#now - FORGET_MS))
        .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
        .map(([, { white, black, board, reason }]) => ({ white, black, board, reason })),
    };
  }

  #offerFor(game: GameId): Matched | undefined {
    return this.#values.get(`game/${game}`) as Matched | undefined;
  }

  #unmatched(): [string, Unmatched][] {
    return [...this.#values].filter(([key]) => key.startsWith('unmatched/')) as [
      string,
      Unmatched,
    ][];
  }

  #sourceOf(fed: FeedGame): Source {
    return { names: namesOf(fed), board: fed.board, at: this.#now };
  }

  #set(key: string, value: Matched | Unmatched | number | null, isNews: boolean): void {
    if (value === null) this.#values.delete(key);
    else this.#values.set(key, value);
    this.#writes[key] = value;
    if (isNews) this.#writes[CHANGED] = this.#now;
  }
}
