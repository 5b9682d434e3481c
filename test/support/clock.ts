/** A simulated clock for a real server in this process. */
import { onTestFinished, vi } from 'vitest';
import { BEAT_MS } from '../../server/service/presence.ts';

export function useClock(now: number) {
  vi.useFakeTimers({ now, toFake: ['Date', 'setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
}

/** The time passes with no sign of life from the server, as in a sleep. */
export function leap(seconds: number) {
  vi.setSystemTime(Date.now() + seconds * 1000);
}

/** The time passes, and the server notes that it is there. Keep it under `OUTAGE_SECONDS`. */
export async function turnClock(seconds: number) {
  leap(seconds - BEAT_MS / 1000);
  await vi.advanceTimersByTimeAsync(BEAT_MS);
}
