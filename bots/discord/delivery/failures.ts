import { DiscordAPIError, RateLimitError } from 'discord.js';
import type { DeliveryFailure } from '../../../shared/delivery-failures.ts';
import type { DeliveryOutcome } from './leases.ts';

/** The failures that a player can put right, and is therefore told of. */
const DM_CAUSES = ['dms-closed', 'no-shared-server'] as const;

/** Why Discord did not take a message. */
type Failure =
  | (typeof DM_CAUSES)[number]
  | 'no-access'
  | 'no-permission'
  | 'blocked'
  | 'thread-closed'
  | 'channel-gone'
  | 'bot-removed'
  | 'throttled'
  | 'message-gone'
  /** Any other error that the same request would get again. */
  | 'refused'
  /** An outage or a rate limit: worth trying again. */
  | 'transient';

/** By the JSON error codes of Discord's documentation. */
const CODES: [Failure, number[]][] = [
  ['throttled', [40003, 40004]],
  ['dms-closed', [50007, 20009]],
  ['no-shared-server', [50278, 10007, 10013, 50033]],
  ['no-access', [50001]],
  ['no-permission', [50013]],
  ['blocked', [200000, 240000]],
  ['thread-closed', [50083, 160005, 160006, 30033]],
  ['channel-gone', [10003]],
  ['bot-removed', [10004]],
  ['message-gone', [10008, 50005]],
  ['transient', [20016, 20028, 20029, 30046]],
];

/** Two hours and more, since the waits grow. */
const MAX_ATTEMPTS = 50;
const MAX_BACKOFF_SECONDS = 180;
const MAX_RETRY_SECONDS = 3600;

export function classifyError(error: unknown): Failure {
  if (!(error instanceof DiscordAPIError) || error.status === 401) return 'transient';
  return CODES.find(([, codes]) => hasCode(error, ...codes))?.[0] ?? 'refused';
}

export function dmCause(failure: Failure): DeliveryFailure {
  return DM_CAUSES.find((cause) => cause === failure) ?? 'dm-refused';
}

export function hasCode(error: unknown, ...codes: number[]): boolean {
  return error instanceof DiscordAPIError && codes.includes(Number(error.code));
}

/** For `catch`: a refusal is an answer, but an outage is thrown again. */
export function nullIfRefused(error: unknown): null {
  const failure = classifyError(error);
  if (failure === 'transient' || failure === 'throttled') throw error;
  return null;
}

export function retryOutcome(error: unknown, attempt: number): DeliveryOutcome {
  if (attempt >= MAX_ATTEMPTS) return { outcome: 'undeliverable', cause: 'kept-failing' };
  const afterSeconds =
    error instanceof RateLimitError
      ? Math.min(MAX_RETRY_SECONDS, error.retryAfter / 1000)
      : Math.min(MAX_BACKOFF_SECONDS, 2 ** (attempt - 1));
  return { outcome: 'retry', afterSeconds };
}
