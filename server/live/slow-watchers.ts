import type { Socket } from 'socket.io';

const SWEEP_MS = 1000;
/** What may wait for one watcher beyond the operating system's buffers. */
export const BACKLOG_LIMITS = { messages: 250, characters: 16_000_000 };

/** engine.io queues here, without limit, while an earlier write is unfinished. */
interface Queueing {
  readonly writeBuffer: readonly { readonly data?: { readonly length: number } }[];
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

function isTooFarBehind({ writeBuffer }: Queueing): boolean {
  if (writeBuffer.length > BACKLOG_LIMITS.messages) return true;
  let characters = 0;
  for (const { data } of writeBuffer) characters += data?.length ?? 0;
  return characters > BACKLOG_LIMITS.characters;
}
