/** The socket.io protocol. It carries only what is public. */
import type { Game, Problem, Snapshot, Update } from './types.ts';

export interface WatchRequest {
  tournament: string;
}

export interface RoundAddress extends WatchRequest {
  round: number;
}

export interface GamesRequest extends RoundAddress {
  /** Left out: all of them. At most `LIMITS.watchedBoards` can be named. */
  boards?: number[];
}

export interface WatchedGames {
  /** Every board of the round that has a game, whether it is watched or not. */
  boards: number[];
  games: Game[];
}

export interface Move extends RoundAddress {
  board: number;
  /** From 1. One that does not follow the last one known calls for `watchGames` again. */
  ply: number;
  san: string;
  clock: number | null;
  /** The game's new `movedAt`. */
  at: number;
}

export interface ClientEvents {
  /** Acknowledged with the snapshot, or with a problem. Watching again gives a new snapshot. */
  watch(request: WatchRequest, acknowledge: (answer: Snapshot | Problem) => void): void;
  unwatch(request: WatchRequest): void;
  /** It takes the place of the socket's earlier choice of boards in that round. */
  watchGames(request: GamesRequest, acknowledge: (answer: WatchedGames | Problem) => void): void;
  unwatchGames(request: RoundAddress): void;
}

export interface ServerEvents {
  update(update: Update): void;
  /** The tournament was deleted. */
  removed(notice: WatchRequest): void;
  /** To a tournament's watchers: its rounds that have moves. If any has, it precedes a snapshot. */
  games(notice: WatchRequest & { rounds: number[] }): void;
  /** To a board's watchers. */
  move(move: Move): void;
  /** To a board's watchers: its game is new, corrected or gone. */
  game(notice: RoundAddress & { board: number; game: Game | null }): void;
  /** To a round's watchers: the boards that have a game, or what its feed offers, have changed. */
  boards(notice: RoundAddress & { boards: number[] }): void;
}
