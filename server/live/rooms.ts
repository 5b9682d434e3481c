import { getHeapStatistics } from 'node:v8';
import type { Namespace, Socket } from 'socket.io';
import type { ClientEvents, ServerEvents } from '../../shared/socket.ts';
import type { Snapshot } from '../../shared/types.ts';
import type { Metrics } from '../metrics.ts';
import type { Feed, Tournaments } from '../service/tournaments.ts';
import { Refusal } from '../tournament/refusal.ts';
import { EncodedAnswer } from './encoded-answer.ts';
import { TimeSlicedQueue } from './time-sliced-queue.ts';

export interface WatcherData {
  readonly address: string;
  /** The tournaments that it watches, or has asked to. */
  readonly watching: Set<string>;
}

export type Watcher = Socket<ClientEvents, ServerEvents, object, WatcherData>;
type WatcherNamespace = Namespace<ClientEvents, ServerEvents, object, WatcherData>;

interface Room {
  readonly feed: Promise<Feed | null>;
  /** Watchers that wait for their snapshot, and so are not in the room yet. */
  joining: number;
  removed: boolean;
}

/** Sets a tournament's room apart from the one that socket.io names after each socket. */
const ROOM_PREFIX = 'tournament:';
/** A watched tournament stays in memory, and anyone may watch, so new ones stop at this share. */
const MAX_HEAP_SHARE = 0.6;

/** This node's watchers: a room for each tournament, followed for as long as anyone is in it. */
export class Rooms {
  readonly #namespace: WatcherNamespace;
  readonly #tournaments: Tournaments;
  readonly #metrics: Metrics;
  readonly #rooms = new Map<string, Room>();
  readonly #encoded = new WeakMap<Snapshot, EncodedAnswer>();
  readonly #queue = new TimeSlicedQueue();

  constructor(namespace: WatcherNamespace, tournaments: Tournaments, metrics: Metrics) {
    this.#namespace = namespace;
    this.#tournaments = tournaments;
    this.#metrics = metrics;
    namespace.adapter.on('delete-room', (name: string) => {
      if (name.startsWith(ROOM_PREFIX)) this.#closeIfEmpty(name.slice(ROOM_PREFIX.length));
    });
  }

  /** Sends the snapshot and joins the room in one step, so that no update falls between them. */
  async join(watcher: Watcher, id: string, acknowledge: (answer: unknown) => void): Promise<void> {
    const room = this.#rooms.get(id) ?? this.#open(id);
    room.joining++;
    try {
      const feed = await room.feed;
      await this.#queue.add(() => {
        if (!feed || room.removed) {
          throw new Refusal('not-found', 'There is no such tournament. Check the link.');
        }
        if (!watcher.connected) return;
        if (watcher.data.watching.has(id)) void watcher.join(ROOM_PREFIX + id);
        acknowledge(this.#encode(feed.snapshot()).payloadFor(watcher));
        this.#metrics.snapshotsSent.inc();
      });
    } finally {
      room.joining--;
      this.#closeIfEmpty(id);
    }
  }

  leave(watcher: Watcher, id: string): void {
    watcher.data.watching.delete(id);
    void watcher.leave(ROOM_PREFIX + id);
  }

  #open(id: string): Room {
    const feed = this.#queue.add(() => this.#follow(id, room));
    const room: Room = { feed, joining: 0, removed: false };
    this.#rooms.set(id, room);
    this.#metrics.watched.set(this.#rooms.size);
    return room;
  }

  #follow(id: string, room: Room): Promise<Feed | null> {
    const heap = getHeapStatistics();
    // The figure counts garbage too, which an idle server keeps for long after its watchers left.
    const followsOthers = this.#rooms.size > 1;
    if (followsOthers && heap.used_heap_size > MAX_HEAP_SHARE * heap.heap_size_limit) {
      throw new Refusal('busy', 'The server is following all it can. Try again in a moment.');
    }
    const members = this.#namespace.to(ROOM_PREFIX + id);
    return this.#tournaments.follow(id, {
      update: (update) => {
        members.emit('update', update);
        this.#metrics.updates.inc();
      },
      removed: () => {
        room.removed = true;
        members.emit('removed', { tournament: id });
        for (const watcher of this.#watchersOf(id)) this.leave(watcher, id);
      },
      // Every client takes a snapshot when it reconnects.
      reset: () => {
        for (const { conn } of this.#watchersOf(id)) conn.close(true);
      },
    });
  }

  #watchersOf(id: string): Watcher[] {
    const { adapter, sockets } = this.#namespace;
    return [...(adapter.rooms.get(ROOM_PREFIX + id) ?? [])].flatMap(
      (member) => sockets.get(member) ?? [],
    );
  }

  #closeIfEmpty(id: string): void {
    const room = this.#rooms.get(id);
    if (!room || room.joining > 0 || this.#namespace.adapter.rooms.has(ROOM_PREFIX + id)) return;
    this.#rooms.delete(id);
    this.#metrics.watched.set(this.#rooms.size);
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
      this.#metrics.snapshotsEncoded.inc();
    }
    return encoded;
  }
}
