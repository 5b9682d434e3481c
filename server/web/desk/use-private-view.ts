import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { type Api, ApiError, type Desk, type Snapshot } from '../../../shared/index.ts';
import { isWorthRetrying, patience, pauseBeforeRetry } from './patience.ts';

interface PrivateView {
  desk: Desk | undefined;
  /** Resolves once the view includes all that the server had when it was called. */
  refresh(): Promise<void>;
}

/** What only arbiters see. It is not pushed, so it is fetched whenever the snapshot moves on. */
export function usePrivateView(
  api: Api | null,
  snapshot: Snapshot | null,
  onRefused: () => void,
): PrivateView {
  const [desk, setDesk] = useState<Desk>();
  const id = snapshot?.id;

  const refresh = useMemo(() => {
    let running = Promise.resolve();
    let waiting = false;
    async function fetchDesk(): Promise<void> {
      waiting = false;
      try {
        setDesk(api && id ? await api.getDesk({ id, signal: patience() }) : undefined);
      } catch (error) {
        if (isWorthRetrying(error)) pauseBeforeRetry().then(enqueue);
        else if (!(error instanceof ApiError)) throw error;
        else if (error.status !== 404) onRefused();
      }
    }
    function enqueue(): Promise<void> {
      if (!waiting) running = running.then(fetchDesk);
      waiting = true;
      return running;
    }
    return enqueue;
  }, [api, id]);

  useLayoutEffect(() => void refresh(), [refresh, snapshot?.seq]);
  return { desk, refresh };
}
