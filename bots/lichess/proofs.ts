import type { FoundAccount, Work } from '../../shared/index.ts';
import { Backoff } from './clock.ts';
import { type Context, keepOnly } from './context.ts';
import { type Lichess, nullIfRefused } from './lichess.ts';
import type { Job, Task } from './queue.ts';

type Proof = Work['proofs'][number];

interface Outcome {
  account: FoundAccount | null;
  isSent: boolean;
}

/** Trades an owner's code for a token, asks whose it is, and revokes it. */
export class Proofs implements Task {
  readonly backoff: Backoff;
  readonly maxWaitSeconds = 0;
  readonly #context: Context;
  readonly #lichess: Lichess;
  /** A code is good only once, so its outcome stays until the server has stopped asking. */
  readonly #outcomes = new Map<string, Outcome>();
  /** Empty, unless Lichess failed or limited us between giving a token and revoking it. */
  readonly #unrevoked = new Set<string>();

  constructor(context: Context, lichess: Lichess) {
    this.backoff = new Backoff(context.clock);
    this.#context = context;
    this.#lichess = lichess;
  }

  next({ proofs }: Work): Job | null {
    keepOnly(
      this.#outcomes,
      proofs.map(({ id }) => id),
    );
    const proof = proofs.find(({ id }) => !this.#outcomes.get(id)?.isSent);
    if (proof) return () => this.#prove(proof);
    return this.#unrevoked.size > 0 ? () => this.#revoke() : null;
  }

  /** The answer comes last, since the bot's turn may end with it. */
  async #prove(proof: Proof): Promise<void> {
    const outcome = this.#outcomes.get(proof.id) ?? {
      account: await this.#ownerOf(proof),
      isSent: false,
    };
    this.#outcomes.set(proof.id, outcome);
    const proofs = [{ id: proof.id, account: outcome.account }];
    await this.#context.server.sendAnswers({ body: { proofs } });
    outcome.isSent = true;
  }

  async #ownerOf(proof: Proof): Promise<FoundAccount | null> {
    const token = await this.#lichess.obtainToken(proof).catch(nullIfRefused(400));
    if (token === null) return null;
    this.#unrevoked.add(token);
    const owner = await this.#lichess.ownerOf(token).catch(() => null);
    // It is tried again as a job of its own.
    await this.#revoke().catch(() => {});
    return owner;
  }

  async #revoke(): Promise<void> {
    for (const token of this.#unrevoked) {
      await this.#lichess.revoke(token);
      this.#unrevoked.delete(token);
    }
  }
}
