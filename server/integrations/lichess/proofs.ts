/**
 * An owner proves an account by OAuth with PKCE, and with no scope. The bot trades the code for a
 * token, reads the account's name and revokes the token, so none is ever stored.
 */
import { createHash, randomBytes } from 'node:crypto';
import type { NewPlayer } from '../../../shared/types.ts';
import type { Store } from '../../store/store.ts';
import { isOnLichess } from '../../tournament/decide/accounts.ts';
import { Refusal } from '../../tournament/refusal.ts';
import type { State } from '../../tournament/state.ts';
import type { GivenAccount } from './accounts.ts';
import { ask, proofKey } from './questions.ts';

/** Where Lichess sends the owner back to. */
export const PROOF_PATH = '/lichess/proof';

const TO_APPROVE_SECONDS = 15 * 60;
const TO_USE_SECONDS = 30 * 60;
const EXCHANGE_TIMEOUT_MS = 15_000;

export interface Addresses {
  lichessUrl: string;
  /** Without one, an owner's browser has nowhere to come back to. */
  publicUrl: string | undefined;
}

export interface Attempt {
  tournament: string;
  verifier: string;
  /** The Discord member who is entered with the account once it is proven. */
  member?: { user: string; entry: NewPlayer };
}

interface Ticket {
  tournament: string;
  account: GivenAccount;
}

const newSecret = (): string => randomBytes(32).toString('base64url');
const attemptTopic = (id: string): string => `lichess/attempt/${id}`;
const ticketTopic = (id: string): string => `lichess/ticket/${id}`;

export class Proofs {
  readonly #store: Store;
  readonly #addresses: Addresses;

  constructor(store: Store, addresses: Addresses) {
    this.#store = store;
    this.#addresses = addresses;
  }

  get areOffered(): boolean {
    return this.#addresses.publicUrl !== undefined;
  }

  refuseUnlessOffered(): void {
    if (this.areOffered) return;
    const cause = 'Accounts can be proven only on a server that has a public address';
    throw new Refusal('conflict', `${cause}. Whoever runs it must set PUBLIC_URL.`);
  }

  /** Answers the address at which the owner approves. */
  async start(state: State, member?: Attempt['member']): Promise<string> {
    this.refuseUnlessOffered();
    if (!isOnLichess(state)) {
      throw new Refusal('conflict', 'This tournament is not played on Lichess.');
    }
    const [id, verifier] = [newSecret(), newSecret()];
    const attempt: Attempt = { tournament: state.id, verifier, member };
    await this.#store.passing.write(attemptTopic(id), { attempt }, TO_APPROVE_SECONDS);
    const { clientId, redirectUri } = this.#client();
    const query = new URLSearchParams({
      response_type: 'code',
      client_id: clientId,
      redirect_uri: redirectUri,
      code_challenge_method: 'S256',
      code_challenge: createHash('sha256').update(verifier).digest('base64url'),
      state: id,
    });
    return `${this.#addresses.lichessUrl}/oauth?${query}`;
  }

  /** An attempt serves once. Null if it has, or is too old. */
  async takeAttempt(id: string): Promise<Attempt | null> {
    const { passing } = this.#store;
    const attempt = (await passing.read(attemptTopic(id))).get('attempt') as Attempt | undefined;
    if (attempt) await passing.write(attemptTopic(id), { attempt: null }, 1);
    return attempt ?? null;
  }

  /** Null if Lichess refuses the code, or does not answer. */
  async ownerOf({ verifier }: Attempt, code: string): Promise<GivenAccount | null> {
    const question = { id: newSecret(), code, verifier, ...this.#client() };
    const found = await ask(this.#store, proofKey(question.id), question, EXCHANGE_TIMEOUT_MS);
    return found ? { ...found, proven: true } : null;
  }

  /** Only the owner's browser is given it, and not whoever began the attempt. */
  async issueTicket(ticket: Ticket): Promise<string> {
    const id = newSecret();
    await this.#store.passing.write(ticketTopic(id), { ticket }, TO_USE_SECONDS);
    return id;
  }

  async accountOf({ id: tournament }: State, id: string): Promise<GivenAccount> {
    const ticket = (await this.#store.passing.read(ticketTopic(id))).get('ticket') as
      | Ticket
      | undefined;
    if (ticket?.tournament === tournament) return ticket.account;
    throw new Refusal('needs-proof', 'That proof is too old. Sign in to Lichess again.');
  }

  /** Lichess needs no registration, and shows the owner the address that asks. */
  #client(): { clientId: string; redirectUri: string } {
    const { origin, host } = new URL(this.#addresses.publicUrl as string);
    return { clientId: host, redirectUri: origin + PROOF_PATH };
  }
}
