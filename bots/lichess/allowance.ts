import type { Context, Tournament } from './context.ts';

/** While others are played, no tournament takes all the challenges that ten minutes allow. */
const SHARE = { count: 440, ms: 600_000 };
/** A tournament between rounds is not in the work, so one counts as played for this long. */
const PLAYED_MS = 3 * 3600_000;

/** Shares out among the tournaments the challenges that the server allows. */
export class Allowance {
  readonly #context: Context;
  /** Of each tournament's latest challenges. Like the server's count, it goes by the time of day. */
  readonly #takenAt = new Map<string, number[]>();
  #freeAt = 0;

  constructor(context: Context) {
    this.#context = context;
  }

  isSpentFor({ id }: Tournament): boolean {
    const hasHadShare = Date.now() < (this.#takenAt.get(id)?.at(-SHARE.count) ?? 0) + SHARE.ms;
    return Date.now() < this.#freeAt || (hasHadShare && this.#takenAt.size > 1);
  }

  /** Those that may have a challenge now. The one that has waited longest comes first. */
  inOrder(tournaments: Tournament[]): Tournament[] {
    for (const [id, times] of this.#takenAt) {
      if (Date.now() > (times.at(-1) ?? 0) + PLAYED_MS) this.#takenAt.delete(id);
    }
    const lastAt = ({ id }: Tournament): number => this.#takenAt.get(id)?.at(-1) ?? 0;
    return tournaments.filter((it) => !this.isSpentFor(it)).sort((a, b) => lastAt(a) - lastAt(b));
  }

  /** Answers whether one challenge is granted. */
  async take({ id }: Tournament): Promise<boolean> {
    const { server, runner } = this.#context;
    const body = { runner, kind: 'challenges', count: 1 } as const;
    const { waitSeconds } = await server.takeAllowance({ body });
    if (waitSeconds > 0) this.#freeAt = Date.now() + waitSeconds * 1000;
    else this.#takenAt.set(id, [...(this.#takenAt.get(id) ?? []), Date.now()].slice(-SHARE.count));
    return waitSeconds === 0;
  }
}
