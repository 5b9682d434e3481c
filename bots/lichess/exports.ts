import type { Work } from '../../shared/index.ts';
import { Backoff } from './clock.ts';
import {
  type Context,
  keepOnly,
  type LinkedGame,
  linkedGames,
  type Tournament,
} from './context.ts';
import type { Findings } from './findings.ts';
import type { Lichess } from './lichess.ts';
import { Moves } from './moves.ts';
import type { Job, Task } from './queue.ts';
import type { Streams } from './streams.ts';

/** Lichess sends 30 games a second, and nothing else can be asked meanwhile. */
const GAMES_A_REQUEST = 20;
const GAMES_A_SECOND = 15;
const SHORTEST_INTERVAL_SECONDS = 3;
/** For a link with no game yet, in case the stream's news of it was lost. */
const WAITING_INTERVAL_SECONDS = 30;

interface Candidate {
  tournament: string;
  game: LinkedGame;
  /** The time since it was fetched, as a share of its interval: it is due at 1. */
  age: number;
}

/** Fetches the games again and again: for their moves, and as a second source of their results. */
export class Exports implements Task {
  readonly backoff: Backoff;
  readonly maxWaitSeconds = 5;
  readonly #context: Context;
  readonly #lichess: Lichess;
  readonly #findings: Findings;
  readonly #streams: Streams;
  readonly #moves: Moves;
  readonly #fetched = new Map<string, { at: number; hadEnded: boolean }>();

  constructor(context: Context, lichess: Lichess, findings: Findings, streams: Streams) {
    this.backoff = new Backoff(context.clock);
    this.#moves = new Moves(context);
    this.#context = context;
    this.#lichess = lichess;
    this.#findings = findings;
    this.#streams = streams;
  }

  next({ tournaments }: Work): Job | null {
    const links = tournaments.flatMap((it) => linkedGames(it).map(({ link }) => link));
    keepOnly(this.#fetched, links);
    this.#moves.keepOnly(links);
    const lists = tournaments.map((it) => this.#candidatesIn(it, tournaments.length));
    if (!lists.flat().some(({ age }) => age >= 1)) return null;
    // Those that are nearly due come along, and each tournament's first before any one's second.
    const chosen = lists
      .flatMap((list) => list.filter(({ age }) => age >= 0.5).map((it, rank) => ({ ...it, rank })))
      .sort((a, b) => a.rank - b.rank || b.age - a.age)
      .slice(0, GAMES_A_REQUEST);
    return () => this.#fetch(chosen);
  }

  /** Each tournament has an equal share, so a large one slows only its own boards. */
  #candidatesIn(tournament: Tournament, tournaments: number): Candidate[] {
    const games = linkedGames(tournament).filter(({ link }) => !this.#moves.areComplete(link));
    const isQuiet = ({ status, link }: LinkedGame): boolean =>
      status === 'waiting' && this.#streams.isWatched(link);
    const busy = games.filter((game) => !isQuiet(game)).length;
    const seconds = Math.max(SHORTEST_INTERVAL_SECONDS, (busy * tournaments) / GAMES_A_SECOND);
    const ageOf = (game: LinkedGame): number => {
      const { clock } = this.#context;
      const last = this.#fetched.get(game.link) ?? { at: clock.now, hadEnded: false };
      this.#fetched.set(game.link, last);
      if (game.status === 'ended' && !last.hadEnded) return Number.MAX_VALUE;
      const interval = isQuiet(game) ? Math.max(seconds, WAITING_INTERVAL_SECONDS) : seconds;
      return clock.since(last.at) / interval;
    };
    return games
      .map((game) => ({ tournament: tournament.id, game, age: ageOf(game) }))
      .sort((a, b) => b.age - a.age);
  }

  async #fetch(chosen: Candidate[]): Promise<void> {
    const { clock, wake } = this.#context;
    for (const { game } of chosen) {
      this.#fetched.set(game.link, { at: clock.now, hadEnded: game.status === 'ended' });
    }
    const askedAt = Date.now();
    const { games, isWhole } = await this.#lichess.exportGames(chosen.map(({ game }) => game.link));
    const fetched = chosen.map((it) => ({
      ...it,
      exported: games.find(({ id }) => id === it.game.link),
    }));
    for (const { game, exported } of fetched) {
      if (exported) this.#findings.noteExport(exported, askedAt);
      else if (isWhole) this.#findings.note(game.link, { missingAt: askedAt });
    }
    wake();
    await this.#moves.send(fetched);
  }
}
