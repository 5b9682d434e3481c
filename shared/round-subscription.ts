/** A socket's part in a round's games. It knows no chess, so any page can afford it. */

import { ANSWER_TIMEOUT_MS, type LiveSocket, retryDelay } from './connection.ts';
import { LIMITS } from './limits.ts';
import type { Live } from './live.ts';
import type { GamesRequest, Move, RoundAddress, WatchedGames } from './socket.ts';
import type { Game } from './types.ts';

export interface RoundGames {
  /** Every board of the round that has a game, whether it is watched or not. */
  boards: number[];
  /** The watched ones, by board. A game that has not changed keeps its identity. */
  games: ReadonlyMap<number, Game>;
}

interface Caller {
  readonly boards: number[] | undefined;
  onChange(games: RoundGames): void;
  /** Null if the move does not follow from the game. Only a caller with boards needs it. */
  withMove?(game: Game | undefined, move: Move): Game | null;
}

const subscriptions = new WeakMap<LiveSocket, Map<string, Subscription>>();

/** Which boards of a round have a game, without their moves. It returns the way to stop. */
export function watchBoards(
  live: Live,
  address: RoundAddress,
  onChange: (boards: number[]) => void,
): () => void {
  return subscribe(live, address, { boards: [], onChange: ({ boards }) => onChange(boards) });
}

export function subscribe(
  live: Live,
  { tournament, round }: RoundAddress,
  caller: Caller,
): () => void {
  const socket = live.connection();
  const all = subscriptions.get(socket) ?? listenOn(socket);
  const key = keyOf({ tournament, round });
  const subscription =
    all.get(key) ?? new Subscription(socket, { tournament, round }, () => all.delete(key));
  all.set(key, subscription);
  return subscription.add(caller);
}

function keyOf({ tournament, round }: RoundAddress): string {
  return `${tournament}/${round}`;
}

function listenOn(socket: LiveSocket): Map<string, Subscription> {
  const all = new Map<string, Subscription>();
  subscriptions.set(socket, all);
  socket.on('connect', () => {
    for (const subscription of all.values()) subscription.ask();
  });
  socket.on('move', (move) => all.get(keyOf(move))?.takeMove(move));
  socket.on('game', (notice) => all.get(keyOf(notice))?.takeGame(notice.board, notice.game));
  socket.on('boards', (notice) => all.get(keyOf(notice))?.takeBoards(notice.boards));
  return all;
}

/** A socket has one choice of boards in a round, so all who watch that round share this. */
class Subscription {
  readonly #socket: LiveSocket;
  readonly #address: RoundAddress;
  readonly #onEnd: () => void;
  readonly #callers = new Set<Caller>();
  /** Those whose boards the server has answered for. */
  readonly #served = new WeakSet<Caller>();
  #boards: number[] = [];
  #games = new Map<number, Game>();
  #awaited: GamesRequest | null = null;
  #isDue = false;
  #failures = 0;
  #retry: ReturnType<typeof setTimeout> | undefined;

  constructor(socket: LiveSocket, address: RoundAddress, onEnd: () => void) {
    this.#socket = socket;
    this.#address = address;
    this.#onEnd = onEnd;
  }

  add(caller: Caller): () => void {
    this.#callers.add(caller);
    this.#askSoon();
    return () => {
      if (this.#callers.delete(caller)) this.#askSoon();
    };
  }

  ask(): void {
    clearTimeout(this.#retry);
    if (!this.#socket.connected) return;
    const callers = [...this.#callers];
    const request = { ...this.#address, boards: unionOf(callers) };
    this.#awaited = request;
    this.#socket.timeout(ANSWER_TIMEOUT_MS).emit('watchGames', request, (error, answer) => {
      if (this.#awaited !== request) return;
      this.#awaited = null;
      if (!error && 'games' in answer) return this.#takeAnswer(answer, callers);
      const isFinal = !error && 'status' in answer && [400, 404].includes(answer.status);
      if (this.#socket.connected && !isFinal) {
        this.#retry = setTimeout(() => this.ask(), retryDelay(this.#failures++));
      }
    });
  }

  takeMove(move: Move): void {
    // The answer that is on its way has this move in it.
    if (this.#awaited) return;
    const withMove = [...this.#callers].find((it) => it.withMove)?.withMove;
    if (!withMove) return;
    const game = withMove(this.#games.get(move.board), move);
    if (game) this.takeGame(move.board, game);
    else this.ask();
  }

  takeGame(board: number, game: Game | null): void {
    if (game) this.#games.set(board, game);
    else this.#games.delete(board);
    this.#tell(board);
  }

  takeBoards(boards: number[]): void {
    if (boards.join() !== this.#boards.join()) this.#boards = boards;
    this.#tell();
  }

  #takeAnswer({ boards, games }: WatchedGames, callers: Caller[]): void {
    const heldOr = (game: Game): Game => {
      const held = this.#games.get(game.board);
      return held && JSON.stringify(held) === JSON.stringify(game) ? held : game;
    };
    this.#games = new Map(games.map((game) => [game.board, heldOr(game)]));
    for (const caller of callers) this.#served.add(caller);
    this.#failures = 0;
    this.takeBoards(boards);
  }

  #tell(board?: number): void {
    for (const caller of this.#callers) {
      const isWatched = (it: number): boolean => caller.boards?.includes(it) ?? true;
      if (!this.#served.has(caller) || (board !== undefined && !isWatched(board))) continue;
      const games = new Map([...this.#games].filter(([it]) => isWatched(it)));
      caller.onChange({ boards: this.#boards, games });
    }
  }

  /** A page that changes its choice stops one call and starts another, which takes one request. */
  #askSoon(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    queueMicrotask(() => {
      this.#isDue = false;
      if (this.#callers.size > 0) return this.ask();
      clearTimeout(this.#retry);
      this.#awaited = null;
      this.#onEnd();
      if (this.#socket.connected) this.#socket.emit('unwatchGames', this.#address);
    });
  }
}

/** Undefined stands for all boards. */
function unionOf(callers: Caller[]): number[] | undefined {
  if (callers.some(({ boards }) => !boards)) return undefined;
  const union = [...new Set(callers.flatMap(({ boards = [] }) => boards))];
  return union.length > LIMITS.watchedBoards ? undefined : union.sort((a, b) => a - b);
}
