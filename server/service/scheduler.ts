import type { Log } from '../log.ts';
import type { Store } from '../store/store.ts';

const POLL_MS = 200;
const BATCH = 200;
const REST_AFTER_FAILURE_MS = 2000;

/**
 * Hands over each tournament whose time has come, until the function that it returns is called.
 * Every node does so: the conditional append lets only one of them act.
 */
export function startScheduler(
  { store, log }: { store: Store; log: Log },
  act: (tournament: string) => Promise<unknown>,
): () => void {
  const inHand = new Set<string>();
  let timer: NodeJS.Timeout | null = setTimeout(poll, 0).unref();

  async function poll(): Promise<void> {
    // The store reports its own outages.
    const due = await store.due(Date.now(), BATCH + inHand.size).catch(() => []);
    if (timer === null) return;
    for (const tournament of due.filter((id) => !inHand.has(id))) take(tournament);
    timer = setTimeout(poll, POLL_MS).unref();
  }

  function take(tournament: string): void {
    inHand.add(tournament);
    const release = (): boolean => inHand.delete(tournament);
    act(tournament).then(release, (err) => {
      log.warn({ err, tournament }, 'A scheduled step failed, and will be tried again.');
      setTimeout(release, REST_AFTER_FAILURE_MS).unref();
    });
  }

  return () => {
    if (timer) clearTimeout(timer);
    timer = null;
  };
}
