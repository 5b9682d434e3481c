/** The socket.io protocol. It carries only what is public. */
import type { StandingsChange } from './standings-change.ts';
import type { Game, PlayerCard, Problem, Snapshot, Standings, Update } from './types.ts';

export interface WatchRequest {
  tournament: string;
}

export interface CatchUpRequest extends WatchRequest {
  /** The `seq` that the client holds. */
  since?: number;
  /** What came with that `seq`. It tells apart two histories that have reached the same number. */
  stamp?: number;
}

export interface MissedUpdates {
  updates: Update[];
}

/** The standings, or with `player` that player's card: after `round`, or else after the last. */
export interface ViewRequest extends WatchRequest {
  round?: number;
  player?: string;
}

export type View = Standings | PlayerCard;
export type ViewNews = { view: View } | { change: StandingsChange };
export type ViewNotice = ViewRequest & ViewNews;

export function viewKey({ tournament, round, player }: ViewRequest): string {
  return `${tournament}/${round ?? 'last'}/${player ?? ''}`;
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
  watchView(request: ViewRequest, acknowledge: (answer: View | Problem) => void): void;
  unwatchView(request: ViewRequest): void;
}

/** For a client that sends `since`. One that doesn't never gets missed updates for an answer. */
export interface CatchUpEvents extends Omit<ClientEvents, 'watch'> {
  watch(
    request: CatchUpRequest,
    acknowledge: (answer: Snapshot | MissedUpdates | Problem, stamp?: number) => void,
  ): void;
}

export interface ServerEvents {
  update(update: Update, stamp?: number): void;
  /** To a view's watchers, when it has changed. Changes that come in a burst are sent as one. */
  view(notice: ViewNotice): void;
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
