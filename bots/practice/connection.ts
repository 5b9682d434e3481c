import { setTimeout as sleep } from 'node:timers/promises';
import { type Api, ApiError, createApi } from '../../shared/index.ts';

/** Makes a request until a node answers it. The request must be safe to repeat. */
export type Connection = <Answer>(request: (api: Api) => Promise<Answer>) => Promise<Answer>;

const PASSING = [0, 429, 502, 503, 504];
/** A little over a minute's worth, which outlasts a restart and a spent rate limit. */
const MOST_ATTEMPTS = 80;
const LONGEST_WAIT_MS = 1000;

export function connect(urls: string[], token: string, signal?: AbortSignal): Connection {
  const nodes = urls.map((url) => createApi({ url, token, name: 'Practice bot', retries: 0 }));
  let turn = 0;
  return async (request) => {
    for (let attempt = 1; ; attempt++) {
      signal?.throwIfAborted();
      try {
        return await request(nodes[turn++ % nodes.length]);
      } catch (error) {
        const isPassing = error instanceof ApiError && PASSING.includes(error.status);
        if (!isPassing || attempt === MOST_ATTEMPTS) throw error;
        await sleep(Math.min(10 * 2 ** attempt, LONGEST_WAIT_MS), undefined, { signal });
      }
    }
  };
}
