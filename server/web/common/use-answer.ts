import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { ApiError } from '../../../shared/index.ts';

/** The least time between two requests. Up to as much again is added, so that a hall spreads out. */
const PAUSE_MS = 1000;

export interface Asked<Answer> {
  answer?: Answer;
  error?: ApiError;
}

export function mayPass({ status }: ApiError): boolean {
  return status === 0 || status === 429 || status >= 500;
}

/**
 * What the server says about `subject`, asked again whenever `version` changes, though never in a
 * burst. The last answer stays up meanwhile, and through a failure that may pass.
 * @example useAnswer(() => client.getStandings({ id }), id, snapshot.seq)
 */
export function useAnswer<Answer>(
  ask: () => Promise<Answer>,
  subject: string,
  version?: unknown,
): Asked<Answer> & { askNow(): void } {
  const [state, setState] = useState<Asked<Answer> & { subject?: string }>({});
  const [restarts, setRestarts] = useState(0);
  const latest = useRef({ ask, askSoon(): void {} });
  latest.current.ask = ask;

  useLayoutEffect(() => {
    let stopped = false;
    let busy = false;
    let wanted = false;
    async function run(): Promise<void> {
      busy = true;
      do {
        wanted = false;
        try {
          const answer = await latest.current.ask();
          if (!stopped) setState({ subject, answer });
        } catch (error) {
          if (!(error instanceof ApiError)) throw error;
          const passing = mayPass(error);
          wanted ||= passing;
          if (stopped) return;
          setState((old) =>
            passing && old.subject === subject ? { ...old, error } : { subject, error },
          );
        }
        await new Promise((resolve) => setTimeout(resolve, PAUSE_MS * (1 + Math.random())));
      } while (wanted && !stopped);
      busy = false;
    }
    latest.current.askSoon = () => {
      if (busy) wanted = true;
      else run();
    };
    return () => {
      stopped = true;
    };
  }, [subject, restarts]);
  useLayoutEffect(() => latest.current.askSoon(), [subject, restarts, version]);

  const { answer, error } = state.subject === subject ? state : ({} as Asked<Answer>);
  return { answer, error, askNow: () => setRestarts((count) => count + 1) };
}
