import { getHeapStatistics } from 'node:v8';
import type { Namespace, Socket } from 'socket.io';
import type { ClientEvents, ServerEvents } from '../../shared/socket.ts';
import type { Snapshot } from '../../shared/types.ts';
import type { Metrics } from '../metrics.ts';
import type { Feed, Tournaments } from '../service/tournaments.ts';
import { Refusal } from '../tournament/refusal.ts';
import { EncodedAnswer } from './encoded-answer.ts';
import { Turns } from './turns.ts';

export interface WatcherData {
  readonly address: string;
  /** The tournaments that it watches, or has asked to. */
  readonly watching: Set<string>;
}

export type Watcher = Socket<ClientEvents, ServerEvents, object, WatcherData>;
type Watchers = Namespace<ClientEvents, ServerEvents, object, WatcherData>;

interface Audience {
  readonly feed: Promise<Feed | null>;
  /** Watchers that wait for their snapshot, and so are not in the room yet. */
  arriving: number;
  removed: boolean;
}

/** Sets a tournament's room apart from the one that socket.io names after each socket. */
const ROOM = 'tournament:';
/** A watched tournament stays in memory, and anyone may watch, so new ones stop at this share. */
const FULL_HEAP = 0.6;

/** This node's watchers: a room for each tournament, followed for as long as anyone is in it. */
export class Audiences {
  readonly #watchers: Watchers;
  readonly #tournaments: Tournaments;
  readonly #metrics: Metrics;
  readonly #audiences = new Map<string, Audience>();
  readonly #encoded = new WeakMap<Snapshot, EncodedAnswer>();
  readonly #turns = new Turns();

  constructor(watchers: Watchers, tournaments: Tournaments, metrics: Metrics) {
    this.#watchers = watchers;
    this.#tournaments = tournaments;
    this.#metrics = metrics;
    watchers.adapter.on('delete-room', (room: string) => {
      if (room.startsWith(ROOM)) this.#releaseIfEmpty(room.slice(ROOM.length));
    });
  }

  /** Sends the snapshot and joins the room in one step, so that no update falls between them. */
  async admit(watcher: Watcher, id: string, acknowledge: (answer: unknown) => void): Promise<void> {
    const audience = this.#audiences.get(id) ?? this.#gather(id);
    audience.arriving++;
    try {
      const feed = await audience.feed;
      await this.#turns.take(() => {
        if (!feed || audience.removed) {
          throw new Refusal('not-found', 'There is no such tournament. Check the link.');
        }
        if (!watcher.connected) return;
        if (watcher.data.watching.has(id)) void watcher.join(ROOM + id);
        acknowledge(this.#encode(feed.snapshot()).addressedTo(watcher));
        this.#metrics.snapshotsSent.inc();
      });
    } finally {
      audience.arriving--;
      this.#releaseIfEmpty(id);
    }
  }

  dismiss(watcher: Watcher, id: string): void {
    watcher.data.watching.delete(id);
    void watcher.leave(ROOM + id);
  }

  #gather(id: string): Audience {
    const feed = this.#turns.take(() => this.#follow(id, audience));
    const audience: Audience = { feed, arriving: 0, removed: false };
    this.#audiences.set(id, audience);
    this.#metrics.watched.set(this.#audiences.size);
    return audience;
  }

  #follow(id: string, audience: Audience): Promise<Feed | null> {
    const heap = getHeapStatistics();
    if (heap.used_heap_size > FULL_HEAP * heap.heap_size_limit) {
      throw new Refusal('busy', 'The server is following all it can. Try again in a moment.');
    }
    const room = this.#watchers.to(ROOM + id);
    return this.#tournaments.follow(id, {
      update: (update) => {
        room.emit('update', update);
        this.#metrics.updates.inc();
      },
      removed: () => {
        audience.removed = true;
        room.emit('removed', { tournament: id });
        for (const watcher of this.#inRoom(id)) this.dismiss(watcher, id);
      },
      // Every client takes a snapshot when it reconnects.
      reset: () => {
        for (const { conn } of this.#inRoom(id)) conn.close(true);
      },
    });
  }

  #inRoom(id: string): Watcher[] {
    const { adapter, sockets } = this.#watchers;
    return [...(adapter.rooms.get(ROOM + id) ?? [])].flatMap((member) => sockets.get(member) ?? []);
  }

  #releaseIfEmpty(id: string): void {
    const audience = this.#audiences.get(id);
    if (!audience || audience.arriving > 0 || this.#watchers.adapter.rooms.has(ROOM + id)) return;
    this.#audiences.delete(id);
    this.#metrics.watched.set(this.#audiences.size);
    // A feed that failed to open has nothing to stop, and its watchers were told.
    audience.feed.then(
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
