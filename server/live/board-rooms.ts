import { LRUCache } from 'lru-cache';
import type { GamesRequest, WatchedGames } from '../../shared/socket.ts';
import type { Game } from '../../shared/types.ts';
import type { Audience, ShownGames } from '../games/shown-games.ts';
import { sharedPlies } from '../games/stages.ts';
import type { Metrics } from '../metrics.ts';
import { EncodedAnswer } from './encoded-answer.ts';
import { roundKey, tournamentRoom, type Watcher, type WatcherNamespace } from './watcher.ts';

/** More new moves than this go as one whole game. */
const MAX_MOVES = 8;

/** Holds all who watch any of a tournament's games. */
export const gamesRoom = (tournament: string): string => `games:${tournament}`;
const roundRoom = (key: string): string => `round:${key}`;
const boardRoom = (key: string, board: number | 'all'): string => `round:${key}/${board}`;

/** Pushes a tournament's games, each only to those who watch its board. */
export class BoardRooms implements Audience {
  readonly #tournament: string;
  readonly #namespace: WatcherNamespace;
  readonly #metrics: Metrics;
  /** Many ask for the same boards, such as a round's first page. */
  readonly #answers = new LRUCache<string, EncodedAnswer>({ max: 16 });

  constructor(tournament: string, namespace: WatcherNamespace, metrics: Metrics) {
    this.#tournament = tournament;
    this.#namespace = namespace;
    this.#metrics = metrics;
  }

  answer(shown: ShownGames, { round, boards }: GamesRequest): EncodedAnswer {
    const key = `${round}/${boards}`;
    let encoded = this.#answers.get(key);
    if (!encoded) {
      const all = shown.gamesOf(round);
      const games = all.filter(({ board }) => boards?.includes(board) ?? true);
      const answer: WatchedGames = { boards: all.map(({ board }) => board), games };
      encoded = new EncodedAnswer(answer);
      this.#answers.set(key, encoded);
    }
    return encoded;
  }

  game(round: number, board: number, before: Game | null, game: Game | null): void {
    this.#answers.clear();
    const tournament = this.#tournament;
    const key = roundKey({ tournament, round });
    const members = this.#namespace.to([boardRoom(key, 'all'), boardRoom(key, board)]);
    this.#metrics.gameChanges.inc();
    if (!before || !game?.movedAt || !goesOn(before, game)) {
      members.emit('game', { tournament, round, board, game });
      return;
    }
    for (let ply = before.moves.length + 1; ply <= game.moves.length; ply++) {
      const [san, clock] = [game.moves[ply - 1], game.clocks[ply - 1]];
      members.emit('move', { tournament, round, board, ply, san, clock, at: game.movedAt });
    }
  }

  boards(round: number, boards: number[]): void {
    const address = { tournament: this.#tournament, round };
    this.#namespace.to(roundRoom(roundKey(address))).emit('boards', { ...address, boards });
  }

  rounds(rounds: number[]): void {
    const tournament = this.#tournament;
    this.#namespace.to(tournamentRoom(tournament)).emit('games', { tournament, rounds });
  }
}

function goesOn(before: Game, after: Game): boolean {
  const { length } = before.moves;
  const isNear = after.moves.length - length <= MAX_MOVES;
  return isNear && before.url === after.url && sharedPlies(before, after) === length;
}

/** In place of the boards that the watcher had in that round. */
export function joinBoards(watcher: Watcher, request: GamesRequest): void {
  const key = roundKey(request);
  const boards = (request.boards ?? ['all' as const]).map((board) => boardRoom(key, board));
  leaveRoomsOf(watcher, key);
  void watcher.join([gamesRoom(request.tournament), roundRoom(key), ...boards]);
}

export function leaveBoards(watcher: Watcher, address: GamesRequest): void {
  const { rounds } = watcher.data;
  rounds?.delete(roundKey(address));
  leaveRoomsOf(watcher, roundKey(address));
  if ([...(rounds?.values() ?? [])].some((it) => it.tournament === address.tournament)) return;
  void watcher.leave(gamesRoom(address.tournament));
}

function leaveRoomsOf(watcher: Watcher, key: string): void {
  for (const room of [...watcher.rooms]) {
    if (`${room}/`.startsWith(`${roundRoom(key)}/`)) void watcher.leave(room);
  }
}
