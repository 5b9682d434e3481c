import { useEffect, useState } from 'preact/hooks';

/** The time, in milliseconds; the component is drawn again every `interval` of them. */
export function useNow(interval: number): number {
  const [, setTick] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTick((tick) => tick + 1), interval);
    return () => clearInterval(timer);
  }, [interval]);
  return Date.now();
}
