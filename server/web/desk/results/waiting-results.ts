/**
 * The results that the server does not have yet, as this device keeps them. Its tabs share them. A
 * game has one at most, under a key of its own, so that no tab writes over another's list.
 */
import type { PlayerId, Result } from '../../../../shared/index.ts';
import { readStored, storedKeys, writeStored } from '../../common/storage.ts';

/** A round that was taken back and paired the same again is another round: `publishedAt` tells. */
export interface Game {
  round: number;
  publishedAt: number;
  white: PlayerId;
  black: PlayerId;
}

export interface WaitingResult extends Game {
  board: number;
  /** The players, as the arbiter saw them. */
  names: string;
  result: Result | null;
  /** What the arbiter means to replace. */
  expected: Result | null;
  /** Whether a request for the game went unanswered, so that the board may not hold `expected`. */
  wasSent: boolean;
  enteredAt: number;
  /** It is not sent again until the arbiter has chosen between it and someone else's result. */
  conflict?: { held: Result | null; by?: string };
  /** Why it can never be saved. It is kept until the arbiter has read that. */
  refusal?: string;
}

const prefixOf = (id: string): string => `waiting-result:${id}:`;

export function gameKey({ round, publishedAt, white, black }: Game): string {
  return `${round} ${publishedAt} ${white} ${black}`;
}

export function readWaiting(id: string, game: Game): WaitingResult | undefined {
  return parse(readStored(prefixOf(id) + gameKey(game)));
}

/** In the order in which they were entered. */
export function allWaiting(id: string): WaitingResult[] {
  return storedKeys(prefixOf(id))
    .flatMap((key) => parse(readStored(key)) ?? [])
    .sort((a, b) => a.enteredAt - b.enteredAt);
}

export function storeWaiting(id: string, waiting: WaitingResult): void {
  writeStored(prefixOf(id) + gameKey(waiting), JSON.stringify(waiting));
}

export function forgetWaiting(id: string, game: Game): void {
  writeStored(prefixOf(id) + gameKey(game), null);
}

export function isSendable({ conflict, refusal }: WaitingResult): boolean {
  return !conflict && !refusal;
}

/** The server checks the values; a text that is not ours must only not stop the desk. */
function parse(text: string | null): WaitingResult | undefined {
  try {
    const value = JSON.parse(text ?? '');
    return typeof value.enteredAt === 'number' ? value : undefined;
  } catch {
    return undefined;
  }
}
