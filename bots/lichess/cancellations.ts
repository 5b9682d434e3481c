import type { WantedGame, Work } from '../../shared/index.ts';
import type { Challenges, Made } from './challenges.ts';
import { Backoff } from './clock.ts';
import type { Context } from './context.ts';
import type { Findings } from './findings.ts';
import { type Lichess, nullIfRefused } from './lichess.ts';
import type { Job, Task } from './queue.ts';

/** Withdraws a challenge that has been replaced, so that nobody plays a game that won't count. */
export class Cancellations implements Task {
  readonly backoff: Backoff;
  readonly maxWaitSeconds = Infinity;
  readonly #lichess: Lichess;
  readonly #challenges: Challenges;
  readonly #findings: Findings;

  constructor(context: Context, lichess: Lichess, challenges: Challenges, findings: Findings) {
    this.backoff = new Backoff(context.clock);
    this.#lichess = lichess;
    this.#challenges = challenges;
    this.#findings = findings;
  }

  next({ tournaments }: Work): Job | null {
    if (!this.#lichess.hasToken) return null;
    for (const [key, made] of this.#challenges.made) {
      const { link } = made.sighting;
      const games = tournaments.find(({ id }) => id === made.tournament)?.games ?? [];
      if (this.#findings.hasBegun(link) || !isReplaced(made, games)) continue;
      return async () => {
        await this.#lichess.cancelChallenge(link).catch(nullIfRefused(400, 401, 403, 404));
        this.#challenges.made.delete(key);
      };
    }
    return null;
  }
}

/** To be absent from the work is not enough: a link counts again if an arbiter clears a result. */
function isReplaced({ game: old, sighting }: Made, games: WantedGame[]): boolean {
  const isSame = ({ game, order, link }: WantedGame): boolean =>
    game === old.game && order === old.order && (link ?? sighting.link) === sighting.link;
  const isSuccessor = ({ round, white, black }: WantedGame): boolean =>
    round >= old.round && [white, black].some((it) => it === old.white || it === old.black);
  return !games.some(isSame) && games.some(isSuccessor);
}
