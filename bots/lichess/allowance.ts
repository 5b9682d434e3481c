import type { Context, Tournament } from './context.ts';

/** While others are played, no tournament takes all the challenges that ten minutes allow. */
const SHARE = { count: 440, seconds: 600 };
/** A tournament between rounds is not in the work, so one counts as played for this long. */
const PLAYED_SECONDS = 3 * 3600;

/** Shares out among the tournaments the challenges that the server allows. */
export class Allowance {
  readonly #context: Context;
  /** The times of each tournament's latest challenges. */
  readonly #takenAt = new Map<string, number[]>();
  #freeAt = -Infinity;

  constructor(context: Context) {
    this.#context = context;
  }

  isSpentFor({ id }: Tournament): boolean {
    const { clock } = this.#context;
    const hasHadShare = clock.since(this.#takenAt.get(id)?.at(-SHARE.count)) < SHARE.seconds;
    return clock.now < this.#freeAt || (hasHadShare && this.#takenAt.size > 1);
  }

  /** Those that may have a challenge now. The one that has waited longest comes first. */
  inOrder(tournaments: Tournament[]): Tournament[] {
    for (const [id, times] of this.#takenAt) {
      if (this.#context.clock.since(times.at(-1)) > PLAYED_SECONDS) this.#takenAt.delete(id);
    }
    const lastAt = ({ id }: Tournament): number => this.#takenAt.get(id)?.at(-1) ?? 0;
    return tournaments.filter((it) => !this.isSpentFor(it)).sort((a, b) => lastAt(a) - lastAt(b));
  }

  /** Answers whether one challenge is granted. */
  async take({ id }: Tournament): Promise<boolean> {
    const { server, runner, clock } = this.#context;
    const body = { runner, kind: 'challenges', count: 1 } as const;
    const { waitSeconds } = await server.takeAllowance({ body });
    if (waitSeconds > 0) this.#freeAt = clock.now + waitSeconds;
    else this.#takenAt.set(id, [...(this.#takenAt.get(id) ?? []), clock.now].slice(-SHARE.count));
    return waitSeconds === 0;
  }
}
