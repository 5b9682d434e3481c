import { setTimeout as sleep } from 'node:timers/promises';
import { GatewayDispatchEvents } from 'discord.js';
import { Connection, type ConnectionOptions } from './connection.ts';
import { watchDeletedChannels } from './deleted-channels.ts';
import { startDelivery } from './delivery/index.ts';
import { createDispatcher } from './interactions/dispatch.ts';
import { inviteUrl } from './permissions.ts';
import { registerCommands } from './registration.ts';
import { connectToServer, type ServerAccess } from './server.ts';

const STOP_TIMEOUT_MS = 2000;

export interface BotOptions extends ServerAccess, ConnectionOptions {}

export interface Bot {
  /** Adds the bot to a Discord server, with the permissions that it needs. */
  inviteUrl: string;
  stop(): Promise<void>;
  /** Resolves with the reason if Discord rejected the bot, and with null after `stop`. */
  stopped: Promise<Error | null>;
}

/**
 * Connects to Discord, registers the slash commands, and delivers what the server owes.
 * It waits out an outage, and rejects with a message for the operator when Discord refuses the token.
 */
export async function startBot(options: BotOptions): Promise<Bot> {
  const { logger } = options;
  const connection = new Connection(options);
  const server = connectToServer(options);
  watchDeletedChannels(connection, server, logger);
  const stopping = new AbortController();
  const dispatch = createDispatcher(connection.rest, options, logger);
  const answers = new Set<Promise<void>>();
  const identified = new Promise<string>((resolve) => {
    connection.on('dispatch', ({ t, d }) => {
      if (t === GatewayDispatchEvents.Ready) resolve(d.application.id);
      if (t !== GatewayDispatchEvents.InteractionCreate) return;
      const answer = dispatch(d).finally(() => answers.delete(answer));
      answers.add(answer);
    });
  });

  const application = await Promise.race([
    connection.whenConnected().then(() => identified),
    connection.failed,
  ]);
  if (application instanceof Error) {
    await connection.close();
    throw application;
  }
  const delivery = startDelivery(connection, server, logger);
  await registerCommands(connection.rest, application, logger, stopping.signal);

  let requestStop: (reason: null) => void;
  const stopRequested = new Promise<null>((resolve) => {
    requestStop = resolve;
  });
  const stopped = Promise.race([stopRequested, connection.failed]).then(async (reason) => {
    stopping.abort();
    connection.removeAllListeners('dispatch');
    const answered = Promise.race([
      Promise.all(answers),
      sleep(STOP_TIMEOUT_MS, null, { ref: false }),
    ]);
    await Promise.all([delivery.stop(), answered]);
    await connection.close();
    return reason;
  });
  return {
    inviteUrl: inviteUrl(application),
    stopped,
    async stop() {
      requestStop(null);
      await stopped;
    },
  };
}
