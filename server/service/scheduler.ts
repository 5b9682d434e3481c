import type { Logger } from '../logger.ts';
import type { Store } from '../store/store.ts';

const POLL_MS = 200;
const BATCH = 200;
const RETRY_MS = 2000;

/**
 * Hands over each tournament whose time has come, until the function that it returns is called.
 * Every node does so: the conditional append lets only one of them act.
 */
export function startScheduler(
  { store, logger }: { store: Store; logger: Logger },
  act: (tournament: string) => Promise<unknown>,
): () => void {
  const running = new Set<string>();
  let timer: NodeJS.Timeout | null = setTimeout(poll, 0).unref();

  async function poll(): Promise<void> {
    // The store reports its own outages.
    const due = await store.due(Date.now(), BATCH + running.size).catch(() => []);
    if (timer === null) return;
    for (const tournament of due.filter((id) => !running.has(id))) start(tournament);
    timer = setTimeout(poll, POLL_MS).unref();
  }

  function start(tournament: string): void {
    running.add(tournament);
    const release = (): boolean => running.delete(tournament);
    act(tournament).then(release, (err) => {
      logger.warn({ err, tournament }, 'A scheduled step failed, and will be tried again.');
      setTimeout(release, RETRY_MS).unref();
    });
  }

  return () => {
    if (timer) clearTimeout(timer);
    timer = null;
  };
}
