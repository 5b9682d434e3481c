import { DiscordAPIError, RateLimitError } from 'discord.js';
import type { DeliveryFailure } from '../../../shared/delivery-failures.ts';
import type { DeliveryOutcome } from './leases.ts';

/** The failures that a player or an organiser can put right, and is therefore told of. */
const DM_CAUSES = ['dms-closed', 'no-shared-server'] as const;
const POST_CAUSES = ['no-permission', 'blocked', 'thread-closed', 'channel-gone'] as const;

/** Why Discord did not take a message. */
type Failure =
  | (typeof DM_CAUSES)[number]
  | (typeof POST_CAUSES)[number]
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
  ['no-permission', [50001, 50013]],
  ['blocked', [200000, 240000]],
  ['thread-closed', [50083, 160005, 160006, 30033]],
  ['channel-gone', [10003, 10004, 40058, 50008]],
  ['message-gone', [10008, 50005]],
  ['transient', [20016, 20028, 20029, 30046]],
];

/** Two hours and more, since the waits grow. */
const MAX_ATTEMPTS = 50;
const MAX_BACKOFF_SECONDS = 180;
const MAX_RETRY_SECONDS = 3600;

export function classifyError(error: unknown): Failure {
  if (!(error instanceof DiscordAPIError) || error.status === 401) return 'transient';
  return CODES.find(([, codes]) => codes.includes(Number(error.code)))?.[0] ?? 'refused';
}

export function dmCause(failure: Failure): DeliveryFailure {
  return DM_CAUSES.find((cause) => cause === failure) ?? 'dm-refused';
}

export function postCause(failure: Failure): DeliveryFailure {
  return POST_CAUSES.find((cause) => cause === failure) ?? 'post-refused';
}

export function retryOutcome(error: unknown, attempt: number): DeliveryOutcome {
  if (attempt >= MAX_ATTEMPTS) return { outcome: 'undeliverable', cause: 'kept-failing' };
  const afterSeconds =
    error instanceof RateLimitError
      ? Math.min(MAX_RETRY_SECONDS, error.retryAfter / 1000)
      : Math.min(MAX_BACKOFF_SECONDS, 2 ** (attempt - 1));
  return { outcome: 'retry', afterSeconds };
}
