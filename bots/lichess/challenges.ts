import type { Sighting, WantedGame, Work } from '../../shared/index.ts';
import { Backoff } from './clock.ts';
import type { Context, Tournament } from './context.ts';
import { type Lichess, nullIfRefused, type Terms } from './lichess.ts';
import type { Job, Task } from './queue.ts';

const HOUR_MS = 3600_000;
const NAME_LENGTH = 60;
const REFUSAL_RETRY_SECONDS = { first: 60, last: 1800 };
/** While other tournaments are played, none takes all the challenges that ten minutes allow. */
const SHARE = { count: 440, seconds: 600, othersWithinSeconds: 3 * 3600 };

export interface Made {
  tournament: string;
  game: WantedGame;
  sighting: Extract<Sighting, { state: 'created' }>;
  at: number;
}

const keyOf = ({ id }: Tournament, { game, order }: WantedGame): string => `${id}/${game}/${order}`;

/** Makes a challenge for each game that is ordered. Tournaments take turns. */
export class Challenges implements Task {
  readonly backoff: Backoff;
  readonly maxWaitSeconds = 1;
  /** The work may go on asking for a challenge after it is made, if the server is slow or away. */
  readonly made = new Map<string, Made>();
  readonly #context: Context;
  readonly #lichess: Lichess;
  readonly #refused = new Map<string, { at: number; seconds: number }>();
  /** When each tournament's latest challenges were asked for. */
  readonly #askedAt = new Map<string, number[]>();
  #allowedAt = -Infinity;

  constructor(context: Context, lichess: Lichess) {
    this.backoff = new Backoff(context.clock);
    this.#context = context;
    this.#lichess = lichess;
  }

  madeFor(tournament: Tournament, game: WantedGame): Made | undefined {
    return this.made.get(keyOf(tournament, game));
  }

  isRefused(tournament: Tournament, game: WantedGame): boolean {
    return this.#refused.has(keyOf(tournament, game));
  }

  owedTo(tournament: Tournament): WantedGame[] {
    if (!tournament.play) return [];
    return tournament.games.filter(
      (game) =>
        game.status === 'ordered' && game.white && game.black && !this.madeFor(tournament, game),
    );
  }

  /** Whether this tournament must wait for the allowance. */
  isHeldBack({ id }: Tournament): boolean {
    const { clock } = this.#context;
    if (clock.now < this.#allowedAt) return true;
    const hasHadShare = clock.since(this.#askedAt.get(id)?.at(-SHARE.count)) < SHARE.seconds;
    return hasHadShare && this.#askedAt.size > 1;
  }

  next({ tournaments }: Work): Job | null {
    const { clock } = this.#context;
    this.#forgetOld(tournaments);
    const lastAsked = ({ id }: Tournament): number => this.#askedAt.get(id)?.at(-1) ?? -1;
    for (const tournament of tournaments.toSorted((a, b) => lastAsked(a) - lastAsked(b))) {
      if (this.isHeldBack(tournament)) continue;
      const game = this.owedTo(tournament).find((it) => {
        const refusal = this.#refused.get(keyOf(tournament, it));
        return !refusal || clock.since(refusal.at) > refusal.seconds;
      });
      if (game) return () => this.#make(tournament, game);
    }
    return null;
  }

  async #make(tournament: Tournament, game: WantedGame): Promise<void> {
    const { server, runner, clock, logger } = this.#context;
    const body = { runner, kind: 'challenges', count: 1 } as const;
    const { waitSeconds } = await server.takeAllowance({ body });
    if (waitSeconds > 0) {
      this.#allowedAt = clock.now + waitSeconds;
      return;
    }
    const earlier = this.#askedAt.get(tournament.id) ?? [];
    this.#askedAt.set(tournament.id, [...earlier.slice(1 - SHARE.count), clock.now]);

    const key = keyOf(tournament, game);
    const terms = termsOf(tournament, game);
    const challenge = await this.#lichess.openChallenge(terms).catch(nullIfRefused(400));
    if (challenge) {
      const { expiresAt } = terms;
      const sighting = { state: 'created', order: game.order, ...challenge, expiresAt } as const;
      this.made.set(key, { tournament: tournament.id, game, sighting, at: Date.now() });
      this.#refused.delete(key);
    } else {
      const { first, last } = REFUSAL_RETRY_SECONDS;
      const seconds = Math.min(2 * (this.#refused.get(key)?.seconds ?? first / 2), last);
      this.#refused.set(key, { at: clock.now, seconds });
      const where = { tournament: tournament.id, round: game.round, board: game.board };
      logger.warn(where, 'Lichess refuses to make this game.');
    }
  }

  #forgetOld(tournaments: Tournament[]): void {
    const wanted = new Set(tournaments.flatMap((it) => it.games.map((game) => keyOf(it, game))));
    for (const key of this.#refused.keys()) if (!wanted.has(key)) this.#refused.delete(key);
    for (const [key, { at }] of this.made) {
      if (!wanted.has(key) && Date.now() - at > HOUR_MS) this.made.delete(key);
    }
    for (const [id, times] of this.#askedAt) {
      const isOld = this.#context.clock.since(times.at(-1)) > SHARE.othersWithinSeconds;
      if (isOld) this.#askedAt.delete(id);
    }
  }
}

function termsOf({ name, play }: Tournament, game: WantedGame): Terms {
  const { white, black, round, board } = game;
  return {
    ...({ white, black, play } as Pick<Terms, 'white' | 'black' | 'play'>),
    name: `${[...name].slice(0, NAME_LENGTH).join('')}, round ${round}, board ${board}`,
    expiresAt: Math.ceil(Math.max(game.expiresAt, Date.now() + HOUR_MS)),
  };
}
