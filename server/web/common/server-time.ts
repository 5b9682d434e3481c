import { useEffect, useState } from 'preact/hooks';
import { client } from './server.ts';

/** How far the server's clock is ahead of this device's. A hall's spare laptop can be hours out. */
let offset = 0;

/** A time by this device's clock (by default, now) as the server's clock has it. */
export function serverTime(time = Date.now()): number {
  return time + offset;
}

async function syncClock(): Promise<void> {
  const sentAt = Date.now();
  const server = await client.getServer().catch(() => null);
  if (server) offset = server.time - (sentAt + Date.now()) / 2;
}

/** The server's time, in milliseconds; the component is rendered again every `interval` of them. */
export function useNow(interval: number): number {
  const [, setTick] = useState(0);
  useEffect(() => {
    const tick = (): void => setTick((count) => count + 1);
    const timer = setInterval(tick, interval);
    syncClock().then(tick);
    return () => clearInterval(timer);
  }, [interval]);
  return serverTime();
}
