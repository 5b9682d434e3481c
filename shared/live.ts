import { io, type Socket } from 'socket.io-client';
import type { ClientEvents, ServerEvents } from './socket.ts';
import type { Snapshot, Update } from './types.ts';
import { applyUpdate } from './updates.ts';

/** `offline` ends by itself. `gone`: there is no such tournament, or no longer. */
export type WatchStatus = 'live' | 'offline' | 'gone';

export interface Watcher {
  /** `update` is null for a whole snapshot: the first, and one after a gap or a reconnection. */
  onChange(snapshot: Snapshot, update: Update | null): void;
  /** `heardAt` is when the server was last heard: a device that slept learns late of a loss. */
  onStatus?(status: WatchStatus, heardAt: number): void;
  /** The rounds that have moves to show, whenever that changes. At first there are none. */
  onGames?(rounds: number[]): void;
}

export type LiveSocket = Socket<ServerEvents, ClientEvents>;

export interface Live {
  /** Follows a tournament until the function that it returns is called. */
  watch(tournament: string, watcher: Watcher): () => void;
  /** The socket that all watchers share. It is opened if need be. */
  connection(): LiveSocket;
  close(): void;
}

interface Feed {
  readonly tournament: string;
  readonly watchers: Set<Watcher>;
  snapshot?: Snapshot;
  status?: WatchStatus;
  heardAt: number;
  /** The rounds with moves, as the server last named them, and as the watchers were last told. */
  heardRounds?: number[];
  toldRounds?: number[];
  /** The updates that have come since a snapshot was asked for; null when none is awaited. */
  buffered: Update[] | null;
  retry?: ReturnType<typeof setTimeout>;
}

const SNAPSHOT_TIMEOUT_MS = 30_000;
const RETRY_MS = 2000;

/** Any number of tournaments over one socket, which opens with the first `watch`. */
export function createLive(url?: string): Live {
  const feeds = new Map<string, Feed>();
  let socket: LiveSocket | undefined;

  function open(): LiveSocket {
    // WebSocket first: unlike polling, it needs no sticky sessions.
    const opened: LiveSocket = io(url, {
      transports: ['websocket', 'polling'],
      tryAllTransports: true,
      forceNew: true,
    });
    const noteContact = (): void => {
      for (const feed of feeds.values()) feed.heardAt = Date.now();
    };
    const onDisconnect = (): void => {
      for (const feed of feeds.values()) setStatus(feed, 'offline');
      // socket.io gives up when the server itself ends or refuses the connection.
      if (!opened.active) setTimeout(() => socket === opened && opened.connect(), RETRY_MS);
    };
    opened.io.on('packet', noteContact).on('ping', noteContact);
    opened.on('connect', () => feeds.forEach(resynchronise));
    opened.on('connect_error', onDisconnect);
    opened.on('disconnect', (reason) => reason === 'io client disconnect' || onDisconnect());
    opened.on('update', (update) => receive(feeds.get(update.tournament), update));
    opened.on('removed', ({ tournament }) => setStatus(feeds.get(tournament), 'gone'));
    opened.on('games', ({ tournament, rounds }) => {
      const feed = feeds.get(tournament);
      if (!feed) return;
      feed.heardRounds = rounds;
      if (!feed.buffered) publishRounds(feed);
    });
    return opened;
  }

  function connection(): LiveSocket {
    socket ??= open();
    return socket;
  }

  function resynchronise(feed: Feed): void {
    clearTimeout(feed.retry);
    if (!socket?.connected) return;
    const buffered: Update[] = [];
    feed.buffered = buffered;
    feed.heardRounds = undefined;
    const request = { tournament: feed.tournament };
    socket.timeout(SNAPSHOT_TIMEOUT_MS).emit('watch', request, (error, answer) => {
      if (feeds.get(feed.tournament) !== feed || feed.buffered !== buffered) return;
      feed.buffered = null;
      if (!error && 'seq' in answer) {
        publish(feed, answer, null);
        publishRounds(feed);
        setStatus(feed, 'live');
        for (const update of buffered) receive(feed, update);
      } else if (!error && (answer.status === 404 || answer.status === 400)) {
        setStatus(feed, 'gone');
      } else {
        setStatus(feed, 'offline');
        feed.retry = setTimeout(() => resynchronise(feed), RETRY_MS);
      }
    });
  }

  function receive(feed: Feed | undefined, update: Update): void {
    if (feed?.buffered) feed.buffered.push(update);
    else if (!feed?.snapshot || update.seq <= feed.snapshot.seq) return;
    else if (update.seq > feed.snapshot.seq + 1) resynchronise(feed);
    else publish(feed, applyUpdate(feed.snapshot, update), update);
  }

  function watch(tournament: string, watcher: Watcher): () => void {
    connection();
    const feed = feeds.get(tournament) ?? {
      tournament,
      watchers: new Set(),
      heardAt: 0,
      buffered: null,
    };
    feed.watchers.add(watcher);
    if (feed.snapshot) watcher.onChange(feed.snapshot, null);
    if (feed.toldRounds) watcher.onGames?.(feed.toldRounds);
    if (feed.status) watcher.onStatus?.(feed.status, feed.heardAt);
    if (!feeds.has(tournament)) {
      feeds.set(tournament, feed);
      resynchronise(feed);
    }
    return () => {
      if (!feed.watchers.delete(watcher) || feed.watchers.size > 0) return;
      clearTimeout(feed.retry);
      feeds.delete(tournament);
      if (socket?.connected) socket.emit('unwatch', { tournament });
    };
  }

  function close(): void {
    for (const feed of feeds.values()) clearTimeout(feed.retry);
    feeds.clear();
    socket?.disconnect();
    socket = undefined;
  }

  return { watch, connection, close };
}

function publish(feed: Feed, snapshot: Snapshot, update: Update | null): void {
  feed.snapshot = snapshot;
  for (const watcher of feed.watchers) watcher.onChange(snapshot, update);
}

function publishRounds(feed: Feed): void {
  const { heardRounds = [], toldRounds = [] } = feed;
  if (heardRounds.join() === toldRounds.join()) return;
  feed.toldRounds = heardRounds;
  for (const watcher of feed.watchers) watcher.onGames?.(heardRounds);
}

function setStatus(feed: Feed | undefined, status: WatchStatus): void {
  if (!feed || feed.status === status) return;
  feed.status = status;
  for (const watcher of feed.watchers) watcher.onStatus?.(status, feed.heardAt);
}
