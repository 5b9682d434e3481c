import type { Socket } from 'socket.io';

const SWEEP_MS = 1000;
/** What may wait for one watcher beyond the operating system's buffers. */
export const BACKLOG_LIMITS = { messages: 250, bytes: 16_000_000 };

/** The two queues of an engine.io connection, which sets a limit to neither. */
interface Queueing {
  /** Messages that wait for an earlier write to finish. */
  readonly writeBuffer: readonly { readonly data?: { readonly length: number } }[];
  /** That write, where the transport is a WebSocket. */
  readonly transport: { readonly socket?: { readonly bufferedAmount: number } };
}

/**
 * Closes the connection of any watcher that has fallen too far behind, which makes it reconnect
 * and take a snapshot. Returns the way to stop.
 */
export function dropSlowWatchers(sockets: Map<string, Socket>, onDrop: () => void): () => void {
  const timer = setInterval(() => {
    for (const { conn } of sockets.values()) {
      if (!isTooFarBehind(conn as unknown as Queueing)) continue;
      conn.close(true);
      onDrop();
    }
  }, SWEEP_MS).unref();
  return () => clearInterval(timer);
}

function isTooFarBehind({ writeBuffer, transport }: Queueing): boolean {
  if (writeBuffer.length > BACKLOG_LIMITS.messages) return true;
  let bytes = transport.socket?.bufferedAmount ?? 0;
  for (const { data } of writeBuffer) bytes += data?.length ?? 0;
  return bytes > BACKLOG_LIMITS.bytes;
}
