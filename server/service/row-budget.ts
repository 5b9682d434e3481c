import { Refusal } from '../tournament/refusal.ts';

/** The memory that a tournament in use takes. */
export interface Claim {
  rows(): number;
  /** Whether it is watched, and so may stay for hours. */
  isLasting(): boolean;
}

/** A tournament this small never waits. */
const SMALL_ROWS = 2000;
/** Watched tournaments are seldom all at their peak, and the largest must not shut out all others. */
const OVERDRAFT = 1.125;
/** Under the 30 s after which a host's router gives up on a request. */
const MAX_WAIT_MS = 20_000;

const isLarge = (claim: Claim): boolean => claim.rows() > SMALL_ROWS;

export function noRoom(): Refusal {
  const cause = "The server's memory is taken by other large tournaments";
  return new Refusal('busy', `${cause}. Try again in a moment.`);
}

/** Makes large tournaments that don't fit in memory together take turns. */
export class RowBudget {
  readonly #maxRows: number;
  readonly #granted = new Set<Claim>();
  readonly #waiting = new Map<Claim, () => void>();

  constructor(maxRows: number) {
    this.#maxRows = maxRows;
  }

  /** The rows that are left. Below zero, one tournament has been let in beside watched ones. */
  free(): number {
    let free = this.#maxRows;
    for (const claim of this.#granted) free -= claim.rows();
    return free;
  }

  /** Whether, beside the lasting claims, there is room for this one's views as well as its state. */
  fitsWithViews(claim: Claim): boolean {
    if (!isLarge(claim) || claim.isLasting()) return true;
    const lasting = [...this.#granted].filter((it) => isLarge(it) && it.isLasting());
    return (
      lasting.reduce((rows, it) => rows + it.rows(), claim.rows()) <= this.#maxRows * OVERDRAFT
    );
  }

  isGranted(claim: Claim): boolean {
    return this.#granted.has(claim);
  }

  /** With no wait, for what is in memory already. */
  grant(claim: Claim): void {
    this.#granted.add(claim);
  }

  async take(claim: Claim): Promise<void> {
    if (this.#tryToGrant(claim)) return;
    await new Promise<void>((resolve, reject) => {
      const timer = setTimeout(() => {
        this.#waiting.delete(claim);
        reject(noRoom());
      }, MAX_WAIT_MS).unref();
      this.#waiting.set(claim, () => {
        clearTimeout(timer);
        resolve();
      });
    });
  }

  giveBack(claim: Claim): void {
    this.#granted.delete(claim);
    this.grantWaiting();
  }

  grantWaiting(): void {
    for (const [claim, grant] of this.#waiting) {
      if (!this.#tryToGrant(claim)) continue;
      this.#waiting.delete(claim);
      grant();
    }
  }

  /** Nobody waits for a watched tournament to leave, or its spectators would hold up results. */
  #tryToGrant(claim: Claim): boolean {
    const mustWait =
      isLarge(claim) &&
      claim.rows() > this.free() &&
      [...this.#granted].some((other) => isLarge(other) && !other.isLasting());
    if (!mustWait) this.grant(claim);
    return !mustWait;
  }
}
