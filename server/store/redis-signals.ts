import type { RedisConnection } from './redis-connection.ts';
import type { Signals } from './signals.ts';
import type { PassingWrite } from './store.ts';

/** A subscriber only listens, so without a ping it would never detect a dead connection. */
const HEARTBEAT_MS = 5000;

/** Channels are shared by all of a Redis's databases, so the name tells them apart. */
export function signalChannel({ client }: RedisConnection): string {
  return `upfloat:signals:${client.options.db ?? 0}`;
}

export function passingChannel({ client }: RedisConnection): string {
  return `upfloat:passing:${client.options.db ?? 0}`;
}

/**
 * Passes on what the scripts publish: a version and a tournament, with version 0 for a removal.
 * Redis keeps nothing for an absent subscriber, so each new connection signals `resumed`.
 */
export async function relaySignals(
  subscriber: RedisConnection,
  signals: Signals,
  passing: Signals<PassingWrite>,
): Promise<void> {
  const { client } = subscriber;
  const channels = [signalChannel(subscriber), passingChannel(subscriber)];
  client.on('message', (channel: string, message: string) => {
    if (channel === passingChannel(subscriber)) return passing.send(JSON.parse(message));
    const space = message.indexOf(' ');
    const version = Number(message.slice(0, space));
    const tournament = message.slice(space + 1);
    signals.send(
      version > 0 ? { kind: 'appended', tournament, version } : { kind: 'removed', tournament },
    );
  });
  await subscriber.send(() => client.subscribe(...channels));

  client.on('ready', () => {
    client.subscribe(...channels).then(
      () => signals.send({ kind: 'resumed' }),
      () => subscriber.reconnect(),
    );
  });
  // A failed ping needs no handling: the connection replaces itself.
  const heartbeat = setInterval(() => client.ping().catch(() => {}), HEARTBEAT_MS).unref();
  client.once('end', () => clearInterval(heartbeat));
}
