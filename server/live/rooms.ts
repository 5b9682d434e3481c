import { getHeapStatistics } from 'node:v8';
import {
  type CatchUpRequest,
  type GamesRequest,
  type ViewRequest,
  viewKey,
} from '../../shared/socket.ts';
import type { Snapshot } from '../../shared/types.ts';
import type { FollowedGames } from '../games/followed-games.ts';
import type { Games } from '../games/games.ts';
import type { Logger } from '../logger.ts';
import type { Metrics } from '../metrics.ts';
import { inSlices } from '../service/slices.ts';
import type { Feed, Tournaments } from '../service/tournaments.ts';
import { Refusal } from '../tournament/refusal.ts';
import { BoardRooms, gamesRoom, joinBoards, leaveBoards } from './board-rooms.ts';
import { EncodedAnswer } from './encoded-answer.ts';
import { RecentUpdates } from './recent-updates.ts';
import { TimeSlicedQueue } from './time-sliced-queue.ts';
import { joinView, leaveView, ViewRooms, viewInSteps, viewsRoom } from './view-rooms.ts';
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
  readonly logger: Logger;
}

interface Room {
  readonly feed: Promise<Feed | null>;
  readonly boards: BoardRooms;
  readonly games: FollowedGames;
  readonly views: ViewRooms;
  /** From when the feed is open. It is replaced when the log is. */
  recent?: RecentUpdates;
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
      const [, id] = name.split(/[:/]/);
      this.#rooms.get(id)?.views.forget(name);
      if (roomsOf(id).includes(name)) this.#closeIfEmpty(id);
    });
  }

  /** Answers and joins the room in one step, so that no update falls between them. */
  join(watcher: Watcher, request: CatchUpRequest, acknowledge: Acknowledge): Promise<void> {
    const { tournament: id } = request;
    const { metrics } = this.#sources;
    return this.#enter(watcher, id, async (room, feed) => {
      const { recent } = room;
      const mayCatchUp = await recent?.prepare(request);
      return () => {
        if (watcher.data.watching.has(id)) void watcher.join(tournamentRoom(id));
        const rounds = room.games.shown.roundsWithMoves;
        if (rounds.length > 0) watcher.emit('games', { tournament: id, rounds });
        const missed = mayCatchUp && recent === room.recent && recent?.answer(request);
        acknowledge((missed || this.#encode(feed)).payloadFor(watcher));
        (missed ? metrics.catchUps : metrics.snapshotsSent).inc();
      };
    });
  }

  /** As `join`, for the standings or a card. */
  joinView(watcher: Watcher, request: ViewRequest, acknowledge: Acknowledge): Promise<void> {
    return this.#enter(watcher, request.tournament, async (room, feed) => {
      const { recent } = room;
      const view = await inSlices(viewInSteps(feed.state(), request));
      return () => {
        if (recent !== room.recent)
          throw new Refusal('busy', 'The tournament was just restored. Try again.');
        if (!watcher.data.views?.has(viewKey(request))) return acknowledge(view);
        joinView(watcher, request);
        acknowledge(room.views.answer(request, view, feed.state()).payloadFor(watcher));
      };
    });
  }

  /** As `join`, for a round's games. */
  joinBoards(watcher: Watcher, request: GamesRequest, acknowledge: Acknowledge): Promise<void> {
    return this.#enter(watcher, request.tournament, async ({ boards, games }) => () => {
      if (watcher.data.rounds?.get(roundKey(request)) === request) joinBoards(watcher, request);
      acknowledge(boards.answer(games.shown, request).payloadFor(watcher));
    });
  }

  leave(watcher: Watcher, id: string): void {
    watcher.data.watching.delete(id);
    void watcher.leave(tournamentRoom(id));
  }

  /** `prepare` may take its time, and gives the step that answers. */
  async #enter(
    watcher: Watcher,
    id: string,
    prepare: (room: Room, feed: Feed) => Promise<() => void>,
  ): Promise<void> {
    const room = this.#rooms.get(id) ?? this.#open(id);
    room.joining++;
    try {
      const feed = await room.feed;
      const step = feed && !room.removed ? await prepare(room, feed) : null;
      await this.#queue.add(() => {
        if (!step || room.removed) {
          throw new Refusal('not-found', 'There is no such tournament. Check the link.');
        }
        if (watcher.connected) step();
      });
    } finally {
      room.joining--;
      this.#closeIfEmpty(id);
    }
  }

  #open(id: string): Room {
    const { games, metrics, logger } = this.#sources;
    const feed = this.#queue.add(() => this.#follow(id, room));
    const boards = new BoardRooms(id, this.#namespace, metrics);
    const room: Room = {
      feed,
      boards,
      games: games.follow(id, boards),
      views: new ViewRooms(this.#namespace, logger),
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
    const { tournaments, metrics } = this.#sources;
    const startAfresh = (feed: Feed): void => {
      const latest = { seq: feed.state().seq, stamp: feed.lastEntryAt() };
      room.recent = new RecentUpdates(id, tournaments.sources.store, latest);
    };
    let feed: Feed | null = null;
    feed = await tournaments.follow(id, {
      update: (update) => {
        if (!feed) return;
        room.recent?.add(update, feed.lastEntryAt());
        members.emit('update', update, feed.lastEntryAt());
        metrics.updates.inc();
        room.games.takeState();
        room.views.takeState(feed.state());
      },
      removed: () => {
        room.removed = true;
        this.#namespace.to(roomsOf(id)).emit('removed', { tournament: id });
        for (const watcher of this.#watchersOf(id)) this.#leaveAll(watcher, id);
      },
      // Every client asks again when it reconnects, and its stamp then gets it a snapshot.
      reset: () => {
        if (feed) startAfresh(feed);
        room.games.reload();
        for (const { conn } of this.#watchersOf(id)) conn.close(true);
      },
    });
    if (feed) startAfresh(feed);
    try {
      if (feed) await room.games.start(feed.state);
      return feed;
    } catch (error) {
      feed?.stop();
      throw error;
    }
  }

  #leaveAll(watcher: Watcher, id: string): void {
    const { rounds, views } = watcher.data;
    this.leave(watcher, id);
    for (const it of rounds?.values() ?? []) if (it.tournament === id) leaveBoards(watcher, it);
    for (const it of views?.values() ?? []) if (it.tournament === id) leaveView(watcher, it);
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

  #encode(feed: Feed): EncodedAnswer {
    const snapshot = feed.snapshot();
    let encoded = this.#encoded.get(snapshot);
    if (!encoded) {
      encoded = new EncodedAnswer(snapshot, feed.lastEntryAt());
      this.#encoded.set(snapshot, encoded);
      this.#sources.metrics.snapshotsEncoded.inc();
    }
    return encoded;
  }
}

function roomsOf(tournament: string): string[] {
  return [tournamentRoom(tournament), gamesRoom(tournament), viewsRoom(tournament)];
}
