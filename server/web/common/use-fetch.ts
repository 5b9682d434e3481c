import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { ApiError } from '../../../shared/index.ts';
import { isTransient } from './requests.ts';

/** The least time between two requests. Up to as much again is added, so that a hall spreads out. */
const MIN_INTERVAL_MS = 1000;

export interface Fetched<Answer> {
  answer?: Answer;
  error?: ApiError;
}

/**
 * Fetches an answer, and again whenever `version` changes, though never in a burst. The last answer
 * stays up meanwhile and through a transient failure; a new `key` discards it.
 * @example useFetch(() => api.getMe({ id }), id, snapshot.seq)
 */
export function useFetch<Answer>(
  request: () => Promise<Answer>,
  key: string,
  version?: unknown,
): Fetched<Answer> & { refetch(): void } {
  const [state, setState] = useState<Fetched<Answer> & { key?: string }>({});
  const [restarts, setRestarts] = useState(0);
  const latest = useRef({ request, requestSoon(): void {} });
  latest.current.request = request;

  useLayoutEffect(() => {
    let stopped = false;
    let busy = false;
    let isStale = false;
    async function run(): Promise<void> {
      busy = true;
      do {
        isStale = false;
        try {
          const answer = await latest.current.request();
          if (!stopped) setState({ key, answer });
        } catch (error) {
          if (!(error instanceof ApiError)) throw error;
          const transient = isTransient(error);
          isStale ||= transient;
          if (stopped) return;
          setState((old) => (transient && old.key === key ? { ...old, error } : { key, error }));
        }
        await new Promise((resolve) => setTimeout(resolve, MIN_INTERVAL_MS * (1 + Math.random())));
      } while (isStale && !stopped);
      busy = false;
    }
    latest.current.requestSoon = () => {
      if (busy) isStale = true;
      else run();
    };
    return () => {
      stopped = true;
    };
  }, [key, restarts]);
  useLayoutEffect(() => latest.current.requestSoon(), [key, restarts, version]);

  const { answer, error } = state.key === key ? state : ({} as Fetched<Answer>);
  return { answer, error, refetch: () => setRestarts((count) => count + 1) };
}
