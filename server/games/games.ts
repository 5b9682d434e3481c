import pLimit, { type LimitFunction } from 'p-limit';
import { RateLimiterMemory, type RateLimiterRes } from 'rate-limiter-flexible';
import { LIMITS } from '../../shared/limits.ts';
import type * as Wire from '../../shared/types.ts';
import type { Sources } from '../integrations/integration.ts';
import type { Logger } from '../logger.ts';
import type { PassingWrite } from '../store/store.ts';
import { Refusal } from '../tournament/refusal.ts';
import { type Game, type Round, roundOf, type State } from '../tournament/state.ts';
import { readDelay, shownGame } from './delay.ts';
import { takeFeed } from './feed.ts';
import { CHANGED, FeedReport, feedTopic } from './feed-report.ts';
import { FollowedGames } from './followed-games.ts';
import { type SeenMoves, takeLichessMoves } from './lichess-moves.ts';
import type { Audience } from './shown-games.ts';
import { eraseTopic, keptFor, movesTopic, readGames } from './storage.ts';

/** The moves of all tournaments. They hang on a game's id, and never go through a log. */
export class Games {
  readonly #sources: Sources;
  readonly #logger: Logger;
  readonly #followed = new Map<string, FollowedGames>();
  readonly #queues = new Map<string, { queue: LimitFunction; users: number }>();
  readonly #feeds = new RateLimiterMemory({ points: LIMITS.feedsPerMinute, duration: 60 });
  readonly #unsubscribe: (() => void)[];

  constructor(sources: Sources, logger: Logger) {
    this.#sources = sources;
    this.#logger = logger;
    this.#unsubscribe = [
      sources.store.passing.subscribe((write) => this.#onWrite(write)),
      sources.store.subscribe(({ kind }) => {
        if (kind === 'resumed') for (const followed of this.#followed.values()) followed.reload();
      }),
    ];
  }

  /** As anyone may see them: those of `games` that have moves or a link. */
  async shown(state: State, round: Round, games: Game[] = round.games): Promise<Wire.Game[]> {
    const { store } = this.#sources;
    const ids = games.map(({ id }) => id);
    const kept = await readGames(store, state.id, round.number, ids);
    // The moves just read may be newer than `state`, and a longer delay may hold them back.
    const latest = (await this.#sources.findTournament(state.id)) ?? state;
    const delay = await readDelay(store, latest);
    const now = Date.now();
    return games.flatMap((game) => shownGame(game, keptFor(kept, game), delay, now) ?? []);
  }

  /** Counts one feed. Answers 0 if it is allowed, else the seconds to wait. */
  spendFeed(tournament: string): Promise<number> {
    return this.#feeds.consume(tournament).then(
      () => 0,
      ({ msBeforeNext }: RateLimiterRes) => Math.max(1, Math.ceil(msBeforeNext / 1000)),
    );
  }

  takeFeed(tournament: string, round: number, bytes: Uint8Array): Promise<Wire.Feed> {
    return this.#inTurn(tournament, (state) =>
      takeFeed(this.#sources, state, roundOf(state, round), bytes),
    );
  }

  async feed({ id }: State, round: Round): Promise<Wire.Feed> {
    return (await FeedReport.read(this.#sources.store, id, round.number)).view(round);
  }

  takeLichessMoves(tournament: string, seen: SeenMoves): Promise<void> {
    return this.#inTurn(tournament, (state) => takeLichessMoves(this.#sources, state, seen));
  }

  /** Tells the audience of every change until `unfollow`. A tournament has one audience on a node. */
  follow(tournament: string, audience: Audience): FollowedGames {
    const followed = new FollowedGames(tournament, audience, this.#sources, this.#logger);
    this.#followed.set(tournament, followed);
    return followed;
  }

  unfollow(tournament: string): void {
    this.#followed.get(tournament)?.stop();
    this.#followed.delete(tournament);
  }

  /** Of a tournament that has been deleted. Its records went with it. */
  async erase({ id, publications }: State): Promise<void> {
    const topics = [movesTopic(id), ...publications.map((_, index) => feedTopic(id, index + 1))];
    await Promise.all(topics.map((topic) => eraseTopic(this.#sources.store, topic)));
  }

  close(): void {
    for (const stop of this.#unsubscribe) stop();
    for (const tournament of [...this.#followed.keys()]) this.unfollow(tournament);
  }

  /** A game's new moves are checked from its last, so a tournament's are taken one lot at a time. */
  async #inTurn<T>(tournament: string, work: (state: State) => Promise<T>): Promise<T> {
    const held = this.#queues.get(tournament) ?? { queue: pLimit(1), users: 0 };
    this.#queues.set(tournament, held);
    held.users++;
    try {
      return await held.queue(async () => {
        const state = await this.#sources.findTournament(tournament);
        if (!state) throw new Refusal('not-found', 'The tournament has been deleted.');
        return work(state);
      });
    } finally {
      if (--held.users === 0) this.#queues.delete(tournament);
    }
  }

  #onWrite({ topic, values }: PassingWrite): void {
    const [, tournament, round] = topic.split(':');
    const followed = this.#followed.get(tournament);
    if (topic === movesTopic(tournament)) followed?.takeMoves(values);
    else if (topic === feedTopic(tournament, Number(round)) && values[CHANGED]) {
      followed?.takeFeedChange(Number(round));
    }
  }
}
