import { ApiError } from '../../../shared/index.ts';
import { mayPass } from '../common/use-answer.ts';

/** At the edge of a hall's Wi-Fi, a request neither fails nor is answered for minutes. */
export const patience = (): AbortSignal => AbortSignal.timeout(10_000);

export function isWorthRetrying(error: unknown): boolean {
  if (error instanceof ApiError) return mayPass(error);
  return error instanceof DOMException && error.name === 'TimeoutError';
}

export function pauseBeforeRetry(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, 1000));
}
