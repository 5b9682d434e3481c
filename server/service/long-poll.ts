/** Leases run out, and other nodes write records, with no signal. */
const RECHECK_MS = 500;

export interface LongPoll<Found> {
  look(): Promise<Found>;
  isReady(found: Found): boolean;
  /** Each subscribes to a reason to look again, and returns the way to stop. */
  wakers: ((wake: () => void) => () => void)[];
  waitSeconds: number;
  signal: AbortSignal;
}

/** Looks until what it finds is ready, the time is up or the caller has gone. Answers the last find. */
export async function longPoll<Found>(poll: LongPoll<Found>): Promise<Found> {
  const { look, isReady, wakers, waitSeconds, signal } = poll;
  const end = performance.now() + waitSeconds * 1000;
  let wake = (): void => {};
  const listener = (): void => wake();
  const stops = wakers.map((subscribe) => subscribe(listener));
  signal.addEventListener('abort', listener);
  try {
    for (;;) {
      const woken = new Promise<void>((resolve) => {
        wake = resolve;
      });
      const found = await look();
      const left = end - performance.now();
      if (isReady(found) || left <= 0 || signal.aborted) return found;
      const timer = setTimeout(listener, Math.min(left, RECHECK_MS));
      await woken;
      clearTimeout(timer);
      if (signal.aborted) return found;
    }
  } finally {
    for (const stop of stops) stop();
    signal.removeEventListener('abort', listener);
  }
}
