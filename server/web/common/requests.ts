/** Timing out, telling failures apart, and trying again. */
import { ApiError } from '../../../shared/index.ts';

const TIMEOUT_MS = 10_000;
const RETRY_DELAY_MS = 1000;

/** At the edge of a hall's Wi-Fi, a request neither fails nor is answered for minutes. */
export function requestTimeout(): AbortSignal {
  return AbortSignal.timeout(TIMEOUT_MS);
}

export function hasErrorCode(error: unknown, code: string): error is ApiError {
  return error instanceof ApiError && error.code === code;
}

/** Whether the same request may succeed if it is sent again. */
export function isTransient(error: unknown): boolean {
  if (!(error instanceof ApiError)) {
    return error instanceof DOMException && error.name === 'TimeoutError';
  }
  return error.status === 0 || error.status === 429 || error.status >= 500;
}

export function waitBeforeRetry(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, RETRY_DELAY_MS));
}
