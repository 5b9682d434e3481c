import type { StoreSignal } from './store.ts';

export interface Signals<Signal = StoreSignal> {
  subscribe(listener: (signal: Signal) => void): () => void;
  send(signal: Signal): void;
}

/** A store's listeners. They run outside the write, so that their failure is never the write's. */
export function createSignals<Signal = StoreSignal>(): Signals<Signal> {
  const listeners = new Set<(signal: Signal) => void>();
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
