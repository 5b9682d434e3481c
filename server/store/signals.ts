import type { StoreSignal } from './store.ts';

export interface Signals {
  subscribe(listener: (signal: StoreSignal) => void): () => void;
  send(signal: StoreSignal): void;
}

/** A store's listeners. They run outside the write, so that their failure is never the write's. */
export function createSignals(): Signals {
  const listeners = new Set<(signal: StoreSignal) => void>();
  return {
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    send(signal) {
      for (const listener of listeners) queueMicrotask(() => listener(signal));
    },
  };
}
