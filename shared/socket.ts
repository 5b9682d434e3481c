/** The socket.io protocol. It carries only what is public. */
import type { Problem, Snapshot, Update } from './types.ts';

export interface WatchRequest {
  tournament: string;
}

export interface ClientEvents {
  /** Acknowledged with the snapshot, or with a problem. Watching again gives a new snapshot. */
  watch(request: WatchRequest, acknowledge: (answer: Snapshot | Problem) => void): void;
  unwatch(request: WatchRequest): void;
}

export interface ServerEvents {
  update(update: Update): void;
  /** The tournament was deleted. */
  removed(notice: WatchRequest): void;
}
