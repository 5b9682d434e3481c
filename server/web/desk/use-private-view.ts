import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { type Api, ApiError, type Desk, type Snapshot } from '../../../shared/index.ts';
import { isTransient, requestTimeout, waitBeforeRetry } from '../common/requests.ts';

interface PrivateView {
  desk: Desk | undefined;
  /** Resolves once the view includes all that the server had when it was called. */
  refresh(): Promise<void>;
}

/** What only arbiters see. It is not pushed, so it is fetched whenever the snapshot moves on. */
export function usePrivateView(
  api: Api | null,
  snapshot: Snapshot | null,
  onRejected: () => void,
): PrivateView {
  const [desk, setDesk] = useState<Desk>();
  const id = snapshot?.id;

  const refresh = useMemo(() => {
    let running = Promise.resolve();
    let waiting = false;
    async function fetchDesk(): Promise<void> {
      waiting = false;
      try {
        setDesk(api && id ? await api.getDesk({ id, signal: requestTimeout() }) : undefined);
      } catch (error) {
        if (isTransient(error)) waitBeforeRetry().then(enqueue);
        else if (!(error instanceof ApiError)) throw error;
        else if (error.status !== 404) onRejected();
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
