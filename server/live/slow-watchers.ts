import type { Server, Socket } from 'socket.io';

const CHECK_INTERVAL_MS = 1000;
/** What may wait for one watcher beyond the operating system's buffers. */
export const BACKLOG_LIMITS = { messages: 250, bytes: 16_000_000 };

type Connection = Socket['conn'];

/**
 * engine.io queues a connection's messages, without limit, while its transport is busy. When the
 * transport is free, it flushes the whole queue to it.
 */
interface Backlog {
  queuedMessages: number;
  queuedBytes: number;
  lastFlushBytes: number;
}

/**
 * Closes the connection of any watcher that has fallen too far behind, which makes it reconnect
 * and take a snapshot. Returns the way to stop.
 */
export function dropSlowWatchers(engine: Server['engine'], onDrop: () => void): () => void {
  const backlogs = new Map<Connection, Backlog>();

  // All connections share these listeners, which saves each a set of closures.
  function onPacketCreate(this: Connection, packet: { data?: { length: number } }): void {
    const backlog = backlogs.get(this);
    if (!backlog) return;
    backlog.queuedMessages++;
    backlog.queuedBytes += packet.data?.length ?? 0;
  }
  function onFlush(this: Connection): void {
    const backlog = backlogs.get(this);
    if (!backlog) return;
    backlog.lastFlushBytes = backlog.queuedBytes;
    backlog.queuedMessages = 0;
    backlog.queuedBytes = 0;
  }
  function onClose(this: Connection): void {
    backlogs.delete(this);
  }
  engine.on('connection', (connection: Connection) => {
    backlogs.set(connection, { queuedMessages: 0, queuedBytes: 0, lastFlushBytes: 0 });
    connection.on('packetCreate', onPacketCreate).on('flush', onFlush).on('close', onClose);
  });

  // Checking on a timer gives a watcher that keeps reading the time to get through a burst.
  const timer = setInterval(() => {
    for (const [connection, backlog] of backlogs) {
      if (!isTooFarBehind(connection, backlog)) continue;
      backlogs.delete(connection);
      connection.close(true);
      onDrop();
    }
  }, CHECK_INTERVAL_MS).unref();
  return () => clearInterval(timer);
}

function isTooFarBehind({ transport }: Connection, backlog: Backlog): boolean {
  const bytes = backlog.queuedBytes + (transport.writable ? 0 : backlog.lastFlushBytes);
  return backlog.queuedMessages > BACKLOG_LIMITS.messages || bytes > BACKLOG_LIMITS.bytes;
}
