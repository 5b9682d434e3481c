import { getHeapStatistics } from 'node:v8';
import type { GamesRequest } from '../../shared/socket.ts';
import type { Snapshot } from '../../shared/types.ts';
import type { FollowedGames } from '../games/followed-games.ts';
import type { Games } from '../games/games.ts';
import type { Metrics } from '../metrics.ts';
import type { Feed, Tournaments } from '../service/tournaments.ts';
import { Refusal } from '../tournament/refusal.ts';
import { BoardRooms, gamesRoom, joinBoards, leaveBoards } from './board-rooms.ts';
import { EncodedAnswer } from './encoded-answer.ts';
import { TimeSlicedQueue } from './time-sliced-queue.ts';
import {
  type Acknowledge,
  roundKey,
  tournamentRoom,
  type Watcher,
  type WatcherNamespace,
} from './watcher.ts';

export interface RoomSources {
  readonly tournaments: Tournaments;
  readonly games: Games;
  readonly metrics: Metrics;
}

interface Room {
  readonly feed: Promise<Feed | null>;
  readonly boards: BoardRooms;
  readonly games: FollowedGames;
  /** Watchers that wait for their answer, and so are not in the room yet. */
  joining: number;
  removed: boolean;
}

/** A watched tournament stays in memory, and anyone may watch, so new ones stop at this share. */
const MAX_HEAP_SHARE = 0.6;

/** This node's watchers: a room for each tournament, followed for as long as anyone is in it. */
export class Rooms {
  readonly #namespace: WatcherNamespace;
  readonly #sources: RoomSources;
  readonly #rooms = new Map<string, Room>();
  readonly #encoded = new WeakMap<Snapshot, EncodedAnswer>();
  readonly #queue = new TimeSlicedQueue();

  constructor(namespace: WatcherNamespace, sources: RoomSources) {
    this.#namespace = namespace;
    this.#sources = sources;
    namespace.adapter.on('delete-room', (name: string) => {
      const [, id] = name.split(':');
      if (name === tournamentRoom(id) || name === gamesRoom(id)) this.#closeIfEmpty(id);
    });
  }

  /** Sends the snapshot and joins the room in one step, so that no update falls between them. */
  join(watcher: Watcher, id: string, acknowledge: Acknowledge): Promise<void> {
    return this.#enter(watcher, id, ({ games }, feed) => {
      if (watcher.data.watching.has(id)) void watcher.join(tournamentRoom(id));
      const rounds = games.shown.roundsWithMoves;
      if (rounds.length > 0) watcher.emit('games', { tournament: id, rounds });
      acknowledge(this.#encode(feed.snapshot()).payloadFor(watcher));
      this.#sources.metrics.snapshotsSent.inc();
    });
  }

  /** As `join`, for a round's games. */
  joinBoards(watcher: Watcher, request: GamesRequest, acknowledge: Acknowledge): Promise<void> {
    return this.#enter(watcher, request.tournament, ({ boards, games }) => {
      if (watcher.data.rounds?.get(roundKey(request)) === request) joinBoards(watcher, request);
      acknowledge(boards.answer(games.shown, request).payloadFor(watcher));
    });
  }

  leave(watcher: Watcher, id: string): void {
    watcher.data.watching.delete(id);
    void watcher.leave(tournamentRoom(id));
  }

  async #enter(
    watcher: Watcher,
    id: string,
    step: (room: Room, feed: Feed) => void,
  ): Promise<void> {
    const room = this.#rooms.get(id) ?? this.#open(id);
    room.joining++;
    try {
      const feed = await room.feed;
      await this.#queue.add(() => {
        if (!feed || room.removed) {
          throw new Refusal('not-found', 'There is no such tournament. Check the link.');
        }
        if (watcher.connected) step(room, feed);
      });
    } finally {
      room.joining--;
      this.#closeIfEmpty(id);
    }
  }

  #open(id: string): Room {
    const { games, metrics } = this.#sources;
    const feed = this.#queue.add(() => this.#follow(id, room));
    const boards = new BoardRooms(id, this.#namespace, metrics);
    const room: Room = {
      feed,
      boards,
      games: games.follow(id, boards),
      joining: 0,
      removed: false,
    };
    this.#rooms.set(id, room);
    metrics.watched.set(this.#rooms.size);
    return room;
  }

  async #follow(id: string, room: Room): Promise<Feed | null> {
    const heap = getHeapStatistics();
    // The figure counts garbage too, which an idle server keeps for long after its watchers left.
    const followsOthers = this.#rooms.size > 1;
    if (followsOthers && heap.used_heap_size > MAX_HEAP_SHARE * heap.heap_size_limit) {
      throw new Refusal('busy', 'The server is following all it can. Try again in a moment.');
    }
    const members = this.#namespace.to(tournamentRoom(id));
    const feed = await this.#sources.tournaments.follow(id, {
      update: (update) => {
        members.emit('update', update);
        this.#sources.metrics.updates.inc();
        room.games.takeState();
      },
      removed: () => {
        room.removed = true;
        members.emit('removed', { tournament: id });
        for (const watcher of this.#watchersOf(id)) {
          this.leave(watcher, id);
          for (const request of watcher.data.rounds?.values() ?? []) {
            if (request.tournament === id) leaveBoards(watcher, request);
          }
        }
      },
      // Every client takes a snapshot when it reconnects.
      reset: () => {
        room.games.reload();
        for (const { conn } of this.#watchersOf(id)) conn.close(true);
      },
    });
    try {
      if (feed) await room.games.start(feed.state);
      return feed;
    } catch (error) {
      feed?.stop();
      throw error;
    }
  }

  #watchersOf(id: string): Watcher[] {
    const { adapter, sockets } = this.#namespace;
    const members = roomsOf(id).flatMap((name) => [...(adapter.rooms.get(name) ?? [])]);
    return [...new Set(members)].flatMap((member) => sockets.get(member) ?? []);
  }

  #closeIfEmpty(id: string): void {
    const room = this.#rooms.get(id);
    const { rooms } = this.#namespace.adapter;
    if (!room || room.joining > 0 || roomsOf(id).some((name) => rooms.has(name))) return;
    this.#rooms.delete(id);
    this.#sources.games.unfollow(id);
    this.#sources.metrics.watched.set(this.#rooms.size);
    // A feed that failed to open has nothing to stop, and its watchers were told.
    room.feed.then(
      (feed) => feed?.stop(),
      () => {},
    );
  }

  #encode(snapshot: Snapshot): EncodedAnswer {
    let encoded = this.#encoded.get(snapshot);
    if (!encoded) {
      encoded = new EncodedAnswer(snapshot);
      this.#encoded.set(snapshot, encoded);
      this.#sources.metrics.snapshotsEncoded.inc();
    }
    return encoded;
  }
}

function roomsOf(tournament: string): string[] {
  return [tournamentRoom(tournament), gamesRoom(tournament)];
}
