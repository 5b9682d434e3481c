/** A player's way to Lichess and back, to prove an account. */
import { client } from '../../common/server.ts';
import { readStored, writeStored } from '../../common/storage.ts';
import { useFetch } from '../../common/use-fetch.ts';

interface Attempt {
  tournament: string;
  /** What the entry form held. */
  typed: Record<string, string>;
  at: number;
}

export interface Proof {
  tournament: string;
  name: string;
  ticket: string;
}

/** It is kept for the device and not for the tab: on a phone, Lichess may come back in another. */
const ATTEMPT = 'proving';
/** One that was given up must not greet whoever uses the device next. */
const ATTEMPT_MS = 3600_000;

let held: Proof | null = null;

export function useOffersProofs(): boolean {
  return useFetch(() => client.getServer(), 'server').answer?.proofs ?? false;
}

export async function startProof(tournament: string, typed: Attempt['typed'] = {}): Promise<void> {
  const { url } = await client.startProof({ id: tournament });
  writeStored(ATTEMPT, JSON.stringify({ tournament, typed, at: Date.now() } satisfies Attempt));
  location.assign(url);
}

/** The proof that was begun on this device, if one was. */
export function ownAttempt(): Attempt | null {
  const attempt: Attempt | null = JSON.parse(readStored(ATTEMPT) ?? 'null');
  return attempt && Date.now() - attempt.at < ATTEMPT_MS ? attempt : null;
}

export function typedBeforeProof(tournament: string): Partial<Attempt['typed']> {
  const attempt = ownAttempt();
  return attempt?.tournament === tournament ? attempt.typed : {};
}

export function holdProof(proof: Proof): void {
  held = proof;
}

export function heldProof(tournament: string): Proof | null {
  return held?.tournament === tournament ? held : null;
}

export function forgetProving(): void {
  held = null;
  writeStored(ATTEMPT, null);
}
