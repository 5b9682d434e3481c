import type { Namespace, Socket } from 'socket.io';
import type {
  ClientEvents,
  GamesRequest,
  RoundAddress,
  ServerEvents,
  ViewRequest,
} from '../../shared/socket.ts';

export interface WatcherData {
  readonly address: string;
  /** The tournaments that it watches, or has asked to. */
  readonly watching: Set<string>;
  /** Its latest choice of boards in each round, by `roundKey`. Most never make one. */
  rounds?: Map<string, GamesRequest>;
  /** The views that it watches, or has asked to, by `viewKey`. */
  views?: Map<string, ViewRequest>;
}

export type Watcher = Socket<ClientEvents, ServerEvents, object, WatcherData>;
export type WatcherNamespace = Namespace<ClientEvents, ServerEvents, object, WatcherData>;
export type Acknowledge = (answer: unknown) => void;

/** The prefix sets it apart from the room that socket.io names after each socket. */
export function tournamentRoom(tournament: string): string {
  return `tournament:${tournament}`;
}

export function roundKey({ tournament, round }: RoundAddress): string {
  return `${tournament}/${round}`;
}
