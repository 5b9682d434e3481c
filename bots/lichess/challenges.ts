import type { Sighting, WantedGame, Work } from '../../shared/index.ts';
import { Allowance } from './allowance.ts';
import { Backoff } from './clock.ts';
import { type Context, keepOnly, type Tournament } from './context.ts';
import { type Lichess, nullIfRefused, type Terms } from './lichess.ts';
import type { Job, Task } from './queue.ts';

const HOUR_MS = 3600_000;
const NAME_LENGTH = 60;
const REFUSAL_RETRY_SECONDS = { first: 60, last: 1800 };

export interface Made {
  tournament: string;
  game: WantedGame;
  sighting: Extract<Sighting, { state: 'created' }>;
  at: number;
}

const keyOf = ({ id }: Tournament, { game, order }: WantedGame): string => `${id}/${game}/${order}`;

/** Makes a challenge for each game that is ordered. */
export class Challenges implements Task {
  readonly backoff: Backoff;
  readonly maxWaitSeconds = 1;
  readonly allowance: Allowance;
  /** The work may go on asking for a challenge after it is made, if the server is slow or away. */
  readonly made = new Map<string, Made>();
  readonly #context: Context;
  readonly #lichess: Lichess;
  readonly #tries = new Map<string, number>();
  readonly #refusals = new Map<string, { at: number; seconds: number }>();

  constructor(context: Context, lichess: Lichess) {
    this.backoff = new Backoff(context.clock);
    this.allowance = new Allowance(context);
    this.#context = context;
    this.#lichess = lichess;
  }

  madeFor(tournament: Tournament, game: WantedGame): Made | undefined {
    return this.made.get(keyOf(tournament, game));
  }

  isRefused(tournament: Tournament, game: WantedGame): boolean {
    return this.#refusals.has(keyOf(tournament, game));
  }

  owedTo(tournament: Tournament): WantedGame[] {
    if (!tournament.play) return [];
    return tournament.games.filter(
      (game) =>
        game.status === 'ordered' && game.white && game.black && !this.madeFor(tournament, game),
    );
  }

  /** A game that fails goes behind the others, in case the fault is its own. */
  next({ tournaments }: Work): Job | null {
    this.#forgetOld(tournaments);
    for (const tournament of this.allowance.inOrder(tournaments)) {
      const tries = (game: WantedGame): number => this.#tries.get(keyOf(tournament, game)) ?? 0;
      const isDue = (game: WantedGame): boolean => {
        const refusal = this.#refusals.get(keyOf(tournament, game));
        return !refusal || this.#context.clock.since(refusal.at) > refusal.seconds;
      };
      const due = this.owedTo(tournament).filter(isDue);
      const game = due.sort((a, b) => tries(a) - tries(b)).at(0);
      if (game) return () => this.#make(tournament, game);
    }
    return null;
  }

  async #make(tournament: Tournament, game: WantedGame): Promise<void> {
    const { clock, logger } = this.#context;
    if (!(await this.allowance.take(tournament))) return;
    const key = keyOf(tournament, game);
    this.#tries.set(key, (this.#tries.get(key) ?? 0) + 1);
    const terms = termsOf(tournament, game);
    const challenge = await this.#lichess.openChallenge(terms).catch(nullIfRefused(400));
    if (challenge) {
      const { expiresAt } = terms;
      const sighting = { state: 'created', order: game.order, ...challenge, expiresAt } as const;
      this.made.set(key, { tournament: tournament.id, game, sighting, at: Date.now() });
    } else {
      const { first, last } = REFUSAL_RETRY_SECONDS;
      const seconds = Math.min(2 * (this.#refusals.get(key)?.seconds ?? first / 2), last);
      this.#refusals.set(key, { at: clock.now, seconds });
      const where = { tournament: tournament.id, round: game.round, board: game.board };
      logger.warn(where, 'Lichess refuses to make this game.');
    }
  }

  #forgetOld(tournaments: Tournament[]): void {
    const wanted = new Set(tournaments.flatMap((it) => it.games.map((game) => keyOf(it, game))));
    keepOnly(this.#tries, wanted);
    keepOnly(this.#refusals, wanted);
    for (const [key, { at }] of this.made) {
      if (!wanted.has(key) && Date.now() - at > HOUR_MS) this.made.delete(key);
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
