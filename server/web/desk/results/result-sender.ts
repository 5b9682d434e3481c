import { type Api, ApiError, type Result, type Snapshot } from '../../../../shared/index.ts';
import { isTransient, requestTimeout, waitBeforeRetry } from '../../common/requests.ts';
import { onStoredElsewhere } from '../../common/storage.ts';
import {
  allWaiting,
  forgetWaiting,
  type Game,
  gameKey,
  isSendable,
  readWaiting,
  storeWaiting,
  type WaitingResult,
} from './waiting-results.ts';

/** How long another tab has to send a result of its own. It may have been closed. */
const TAKE_OVER_MS = 3000;

/** What the sender needs of the desk, as it is at each moment. */
export interface SenderDesk {
  api: Api;
  snapshot: Snapshot;
  online: boolean;
  /** Finds out whether the desk is still signed in. */
  refresh(): Promise<void>;
}

/** Sends the waiting results in order, and tries until the server has answered for each. */
export class ResultSender {
  /** What this tab has saved, each with the update that holds it. */
  readonly saved = new Map<string, { result: Result | null; seq: number }>();
  /** Whether the last attempt got no answer. */
  isRetrying = false;

  /** Another tab's results are left to it, unless it fails to send them. */
  private readonly ownGames = new Set<string>();
  private isSending = false;
  private isStopped = false;
  private readonly id: string;
  private readonly desk: () => SenderDesk;
  private readonly onChange: () => void;

  constructor(id: string, desk: () => SenderDesk, onChange: () => void) {
    this.id = id;
    this.desk = desk;
    this.onChange = onChange;
  }

  /** Sends what an earlier page left, until the function that it returns is called. */
  start(): () => void {
    const stopListening = onStoredElsewhere(() => {
      const seen = allWaiting(this.id);
      setTimeout(() => this.send(seen.filter((it) => this.isStored(it))), TAKE_OVER_MS);
      this.onChange();
    });
    this.send(allWaiting(this.id));
    return () => {
      this.isStopped = true;
      stopListening();
    };
  }

  /** Keeps a result on the device, in place of any that waits for the same game, and sends it. */
  add(entry: Omit<WaitingResult, 'wasSent' | 'enteredAt'>): void {
    const stored = readWaiting(this.id, entry);
    const earlier = stored && isSendable(stored) ? stored : undefined;
    const { expected, wasSent } = earlier ?? { expected: entry.expected, wasSent: false };
    const enteredAt = Math.max(Date.now(), (allWaiting(this.id).at(-1)?.enteredAt ?? 0) + 1);
    if (entry.result === expected && !wasSent) forgetWaiting(this.id, entry);
    else storeWaiting(this.id, { ...entry, expected, wasSent, enteredAt });
    this.onChange();
    this.send([entry], { isNew: !earlier });
  }

  forget(game: Game): void {
    forgetWaiting(this.id, game);
    this.onChange();
  }

  private async send(games: Game[], { isNew = false } = {}): Promise<void> {
    for (const game of games) this.ownGames.add(gameKey(game));
    if (this.isSending) return;
    this.isSending = true;
    // After a break the server may answer before the page has caught up with what has happened.
    let isInDoubt = !isNew || !this.desk().online;
    let fetched: Snapshot | undefined;
    while (this.next()) {
      try {
        const { api } = this.desk();
        if (isInDoubt) fetched = await api.getTournament({ id: this.id, signal: requestTimeout() });
        isInDoubt = false;
        const { snapshot } = this.desk();
        const next = this.next();
        if (next)
          await this.attempt(next, fetched && fetched.seq > snapshot.seq ? fetched : snapshot);
        this.isRetrying = false;
        this.onChange();
      } catch (error) {
        // The results outlast a replaced link: they are sent once the arbiter has the new one.
        if (!isTransient(error)) void this.desk().refresh();
        isInDoubt = true;
        this.isRetrying = true;
        this.onChange();
        await waitBeforeRetry();
      }
    }
    this.ownGames.clear();
    this.isRetrying = false;
    this.isSending = false;
  }

  private next(): WaitingResult | undefined {
    if (this.isStopped) return undefined;
    return allWaiting(this.id).find((it) => isSendable(it) && this.ownGames.has(gameKey(it)));
  }

  /** Throws if it is to be tried again later. */
  private async attempt(waiting: WaitingResult, snapshot: Snapshot): Promise<void> {
    const { round, white, black, result, expected } = waiting;
    const published = snapshot.rounds.at(round - 1);
    if (published?.publishedAt !== waiting.publishedAt) {
      return this.update(waiting, { refusal: `Round ${round} was taken back.` });
    }
    // A change to other boards can move a game to another table.
    const board = published.boards.find((it) => it.white === white && it.black === black)?.board;
    if (!board) return this.update(waiting, { refusal: 'The pairing has been changed.' });

    this.update(waiting, { board, wasSent: true });
    const body = { result, expected, pair: { white, black } };
    const request = { id: this.id, round, board, body, signal: requestTimeout() };
    try {
      const { seq } = await this.desk().api.setResult(request);
      this.saved.set(gameKey(waiting), { result, seq });
      // The arbiter may have corrected it while it was on its way.
      if (this.isStored(waiting)) forgetWaiting(this.id, waiting);
      else this.update(waiting, { expected: result });
    } catch (error) {
      if (!isRefusal(error)) throw error;
      if (!this.isStored(waiting)) return;
      const { code, detail, result: held = null, by } = error.problem;
      this.update(waiting, code === 'overwrite' ? { conflict: { held, by } } : { refusal: detail });
    }
  }

  /** False once it has been corrected or dealt with, in any tab. */
  private isStored(waiting: WaitingResult): boolean {
    return readWaiting(this.id, waiting)?.enteredAt === waiting.enteredAt;
  }

  private update(game: Game, fields: Partial<WaitingResult>): void {
    const stored = readWaiting(this.id, game);
    if (stored) storeWaiting(this.id, { ...stored, ...fields });
  }
}

/** Only the server's own word on the result ends it: not a proxy's page, nor a replaced link. */
function isRefusal(error: unknown): error is ApiError {
  if (!(error instanceof ApiError) || isTransient(error)) return false;
  return error.code !== 'unreachable' && error.code !== 'unauthorised';
}
