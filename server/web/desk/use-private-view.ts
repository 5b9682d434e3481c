import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { type Api, ApiError, type Desk, type Snapshot } from '../../../shared/index.ts';
import { mayPass } from '../common/use-answer.ts';

const RETRY_MS = 2000;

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
        setDesk(api && id ? await api.getDesk({ id }) : undefined);
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
        if (mayPass(error)) setTimeout(enqueue, RETRY_MS);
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
