import {
  ANSWER_TIMEOUT_MS,
  connect,
  disconnect,
  type LiveSocket,
  retryDelay,
} from './connection.ts';
import type { MissedUpdates } from './socket.ts';
import type { Snapshot, Update } from './types.ts';
import { applyUpdate } from './updates.ts';

/** `offline` ends by itself. `gone`: there is no such tournament, unless a backup brings it back. */
export type WatchStatus = 'live' | 'offline' | 'gone';

export interface Watcher {
  /** `update` is null for a whole snapshot: the first, and any that no update leads to. */
  onChange(snapshot: Snapshot, update: Update | null): void;
  /** `heardAt` is when the server was last heard: a device that slept learns late of a loss. */
  onStatus?(status: WatchStatus, heardAt: number): void;
  /** The rounds that have moves to show, whenever that changes. At first there are none. */
  onGames?(rounds: number[]): void;
}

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
  /** The server's mark of the snapshot's history. Without it, a whole snapshot is asked for. */
  stamp?: number;
  status?: WatchStatus;
  /** Refusals in a row. */
  failures: number;
  heardAt: number;
  /** The rounds with moves, as the server last named them, and as the watchers were last told. */
  heardRounds?: number[];
  toldRounds?: number[];
  /** The updates that have come since a snapshot was asked for; null when none is awaited. */
  buffered: [Update, stamp?: number][] | null;
  retry?: ReturnType<typeof setTimeout>;
}

/** Any number of tournaments over one socket, which opens with the first `watch`. */
export function createLive(url?: string): Live {
  const feeds = new Map<string, Feed>();
  let socket: LiveSocket | undefined;

  function open(): LiveSocket {
    const opened = connect(url);
    const noteContact = (): void => {
      for (const feed of feeds.values()) feed.heardAt = Date.now();
    };
    const onDisconnect = (): void => {
      for (const feed of feeds.values()) setStatus(feed, 'offline');
    };
    opened.io.on('packet', noteContact).on('ping', noteContact);
    opened.on('connect', () => feeds.forEach(resynchronise));
    opened.on('connect_error', onDisconnect);
    opened.on('disconnect', (reason) => reason === 'io client disconnect' || onDisconnect());
    opened.on('update', (update, stamp) => receive(feeds.get(update.tournament), update, stamp));
    opened.on('removed', ({ tournament }) => {
      const feed = feeds.get(tournament);
      if (feed) askLater(feed, 'gone');
    });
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
    const buffered: Feed['buffered'] = [];
    feed.buffered = buffered;
    feed.heardRounds = undefined;
    const { tournament, snapshot, stamp } = feed;
    const request =
      stamp === undefined ? { tournament } : { tournament, since: snapshot?.seq, stamp };
    socket.timeout(ANSWER_TIMEOUT_MS).emit('watch', request, (error, answer, newStamp) => {
      if (feeds.get(tournament) !== feed || feed.buffered !== buffered) return;
      feed.buffered = null;
      if (error) return askLater(feed, 'offline');
      if ('seq' in answer || 'updates' in answer) {
        Object.assign(feed, { stamp: newStamp, failures: 0 });
        catchUp(feed, answer);
        publishRounds(feed);
        setStatus(feed, 'live');
        for (const [update, stamp] of buffered) receive(feed, update, stamp);
      } else if (answer.status === 400) setStatus(feed, 'gone');
      else askLater(feed, answer.status === 404 ? 'gone' : 'offline');
    });
  }

  function askLater(feed: Feed, status: WatchStatus): void {
    clearTimeout(feed.retry);
    if (status === 'gone') feed.stamp = undefined;
    // The timer comes first, since a watcher may stop when it hears the status.
    feed.retry = setTimeout(() => resynchronise(feed), retryDelay(feed.failures++));
    setStatus(feed, status);
  }

  function receive(feed: Feed | undefined, update: Update, stamp?: number): void {
    if (feed?.buffered) feed.buffered.push([update, stamp]);
    else if (!feed?.snapshot || update.seq <= feed.snapshot.seq) return;
    else if (update.seq > feed.snapshot.seq + 1) resynchronise(feed);
    else {
      feed.stamp = stamp;
      publish(feed, applyUpdate(feed.snapshot, update), update);
    }
  }

  function watch(tournament: string, watcher: Watcher): () => void {
    connection();
    const feed = feeds.get(tournament) ?? {
      tournament,
      watchers: new Set(),
      heardAt: 0,
      failures: 0,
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
    if (socket) disconnect(socket);
    socket = undefined;
  }

  return { watch, connection, close };
}

function catchUp(feed: Feed, answer: Snapshot | MissedUpdates): void {
  const held = 'seq' in answer ? answer : (feed.snapshot as Snapshot);
  const missed = 'seq' in answer ? [] : answer.updates;
  // A watcher hears of every reconnection, even if it has missed nothing.
  if (missed.length === 0) publish(feed, held, null);
  for (const update of missed)
    publish(feed, applyUpdate(feed.snapshot as Snapshot, update), update);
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

function setStatus(feed: Feed, status: WatchStatus): void {
  if (feed.status === status) return;
  feed.status = status;
  for (const watcher of feed.watchers) watcher.onStatus?.(status, feed.heardAt);
}
