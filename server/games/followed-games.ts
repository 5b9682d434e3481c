import pLimit from 'p-limit';
import type { Sources } from '../integrations/integration.ts';
import type { Logger } from '../logger.ts';
import type { PassingValues } from '../store/store.ts';
import type { GameId } from '../tournament/log/values.ts';
import type { Round, State } from '../tournament/state.ts';
import { type Delay, nextRelease, readDelay, shownGame } from './delay.ts';
import { type Audience, ShownGames } from './shown-games.ts';
import { type KeptGame, type KeptGames, keptFor, readAllGames } from './storage.ts';

const RETRY_MS = 1000;

/** The games of a tournament that has watchers on this node, kept level with the store. */
export class FollowedGames {
  readonly shown: ShownGames;
  readonly #id: string;
  readonly #sources: Sources;
  readonly #logger: Logger;
  readonly #queue = pLimit(1);
  /** When each game that is held back has more to show. */
  readonly #releases = new Map<GameId, number>();
  #kept: KeptGames = new Map();
  #rounds: Round[] = [];
  #delay: Delay = { ms: 0, released: {} };
  #timer: NodeJS.Timeout | undefined;
  #retry: NodeJS.Timeout | undefined;
  /** Null before the start, and after the stop. */
  #state: (() => State) | null = null;

  constructor(id: string, audience: Audience, sources: Sources, logger: Logger) {
    this.shown = new ShownGames(audience);
    this.#id = id;
    this.#sources = sources;
    this.#logger = logger;
  }

  /** `state` gives the tournament as this node has it. `takeState` tells of its changes. */
  start(state: () => State): Promise<void> {
    this.#state = state;
    return this.#queue(() => this.#load());
  }

  /** After an outage of the store, in which writes may have been missed. */
  reload(): void {
    this.#enqueue(() => this.#load());
  }

  takeState(): void {
    this.#enqueue(() => this.#show([]));
  }

  takeMoves(values: PassingValues): void {
    this.#enqueue(async () => {
      await this.#catchUp();
      for (const [game, kept] of Object.entries(values)) {
        if (kept) this.#kept.set(game, kept as KeptGame);
      }
      await this.#show(Object.keys(values));
    });
  }

  takeFeedChange(round: number): void {
    this.#enqueue(() => this.shown.tellBoards(round));
  }

  stop(): void {
    this.#state = null;
    clearTimeout(this.#timer);
    clearTimeout(this.#retry);
  }

  async #load(): Promise<void> {
    const kept = await readAllGames(this.#sources.store, this.#id);
    await this.#catchUp();
    this.#kept = kept;
    await this.#show('all');
  }

  /** Moves may have overtaken the news of a longer delay. */
  async #catchUp(): Promise<void> {
    await this.#sources.findTournament(this.#id);
  }

  async #show(moved: GameId[] | 'all'): Promise<void> {
    const state = this.#state?.();
    if (!state) return;
    const { rounds } = state;
    const delay = await readDelay(this.#sources.store, state);
    const showsAll = moved === 'all' || delay.ms !== this.#delay.ms;
    const changed = rounds.flatMap(({ games }, index) => {
      const earlier = showsAll ? [] : (this.#rounds[index]?.games ?? []);
      return games === earlier ? [] : games.filter((game, at) => game !== earlier[at]);
    });
    this.#rounds = rounds;
    this.#delay = delay;
    this.#refresh([...changed.map(({ id }) => id), ...(moved === 'all' ? [] : moved)]);
  }

  #refresh(games: GameId[]): void {
    if (!this.#state) return;
    const now = Date.now();
    const due = [...this.#releases].filter(([, at]) => at <= now).map(([game]) => game);
    for (const game of [...games, ...due]) this.#releases.delete(game);
    this.shown.show(this.#rounds, new Set([...games, ...due]), (game) => {
      const kept = keptFor(this.#kept, game);
      const next = kept && nextRelease(game, kept, this.#delay, now);
      if (next) this.#releases.set(game.id, next);
      return shownGame(game, kept, this.#delay, now);
    });
    clearTimeout(this.#timer);
    if (this.#releases.size === 0) return;
    const release = (): void => this.#enqueue(() => this.#refresh([]));
    this.#timer = setTimeout(release, Math.min(...this.#releases.values()) - now).unref();
  }

  /** What comes before the start is in what the start reads. */
  #enqueue(work: () => void | Promise<void>): void {
    if (!this.#state) return;
    this.#queue(() => this.#state && work()).catch((err) => {
      if (!this.#state) return;
      this.#logger.warn({ err, tournament: this.#id }, "A tournament's moves can't be read.");
      clearTimeout(this.#retry);
      this.#retry = setTimeout(() => this.reload(), RETRY_MS).unref();
    });
  }
}
