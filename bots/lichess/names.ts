import type { FoundAccount, Work } from '../../shared/index.ts';
import { Backoff } from './clock.ts';
import { type Context, keepOnly } from './context.ts';
import type { Lichess } from './lichess.ts';
import type { Job, Task } from './queue.ts';

const NAMES_A_REQUEST = 300;
/** The work that the bot holds may be older than its last answer. */
const REPEAT_MS = 2000;

/** Looks up accounts. */
export class Names implements Task {
  readonly backoff: Backoff;
  readonly maxWaitSeconds = 0.5;
  readonly #context: Context;
  readonly #lichess: Lichess;
  readonly #answeredAt = new Map<string, number>();

  constructor(context: Context, lichess: Lichess) {
    this.backoff = new Backoff(context.clock);
    this.#context = context;
    this.#lichess = lichess;
  }

  next({ names }: Work): Job | null {
    keepOnly(this.#answeredAt, names);
    const open = names.filter(
      (name) => performance.now() - (this.#answeredAt.get(name) ?? -Infinity) > REPEAT_MS,
    );
    return open.length > 0 ? () => this.#lookUp(open.slice(0, NAMES_A_REQUEST)) : null;
  }

  async #lookUp(names: string[]): Promise<void> {
    const { server, runner } = this.#context;
    const body = { runner, kind: 'names', count: names.length } as const;
    const { waitSeconds } = await server.takeAllowance({ body });
    // Fewer names may fit sooner.
    if (waitSeconds > 0) return this.backoff.wait(Math.min(waitSeconds, 10));
    const users = await this.#lichess.users(names);
    const found = new Map(users.map((user) => [user.name.toLowerCase(), user]));
    const accounts = names.map(
      (name): FoundAccount =>
        found.get(name.toLowerCase()) ?? { name, status: 'missing', ratings: {} },
    );
    await server.sendAnswers({ body: { accounts } });
    for (const name of names) this.#answeredAt.set(name, performance.now());
  }
}
