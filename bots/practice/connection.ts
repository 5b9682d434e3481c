import { setTimeout as sleep } from 'node:timers/promises';
import { type Api, ApiError, createApi } from '../../shared/index.ts';

/** Makes a request until a node answers it. The request must be safe to repeat. */
export type Connection = <Answer>(call: (api: Api) => Promise<Answer>) => Promise<Answer>;

const TRANSIENT_STATUSES = [0, 429, 502, 503, 504];
/** A little over a minute's worth, which outlasts a restart and a spent rate limit. */
const MAX_ATTEMPTS = 80;
const MAX_WAIT_MS = 1000;

export function connect(urls: string[], token: string, signal?: AbortSignal): Connection {
  const nodes = urls.map((url) => createApi({ url, token, name: 'Practice bot', retries: 0 }));
  let nextNode = 0;
  return async (call) => {
    for (let attempt = 1; ; attempt++) {
      signal?.throwIfAborted();
      try {
        return await call(nodes[nextNode++ % nodes.length]);
      } catch (error) {
        const isTransient = error instanceof ApiError && TRANSIENT_STATUSES.includes(error.status);
        if (!isTransient || attempt === MAX_ATTEMPTS) throw error;
        await sleep(Math.min(10 * 2 ** attempt, MAX_WAIT_MS), undefined, { signal });
      }
    }
  };
}
