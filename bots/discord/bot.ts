import { setTimeout as sleep } from 'node:timers/promises';
import {
  type APIInteraction,
  type Client,
  Events,
  GatewayDispatchEvents,
  Routes,
} from 'discord.js';
import { DEFINITIONS } from './commands/index.ts';
import { createClient, logIn, waitUntilReachable, watchForFatalError } from './connection.ts';
import { startDelivery } from './delivery/index.ts';
import { errorFields, type Logger } from './errors.ts';
import { createDispatcher } from './interactions/dispatch.ts';
import { inviteUrl } from './permissions.ts';
import { connectToServer, type ServerAccess } from './server.ts';

const STOP_TIMEOUT_MS = 2000;

export interface BotOptions extends ServerAccess {
  discordToken: string;
  /** In place of Discord's own API: what discord.js calls `rest.api`. */
  discordApiUrl?: string | undefined;
  /** False makes it an error if Discord is out of reach at the start. */
  waitsForDiscord?: boolean;
  logger: Logger;
}

export interface Bot {
  /** Adds the bot to a Discord server, with the permissions that it needs. */
  inviteUrl: string;
  stop(): Promise<void>;
  /** Resolves with the reason if Discord rejected the bot, and with null after `stop`. */
  stopped: Promise<Error | null>;
}

/**
 * Connects to Discord, registers the slash commands, and delivers what the server owes.
 * It rejects with a message for the operator when Discord refuses the token.
 */
export async function startBot(options: BotOptions): Promise<Bot> {
  const { logger, waitsForDiscord = true } = options;
  const client = createClient(options.discordApiUrl);
  const dispatch = createDispatcher(client.rest, options, logger);
  const answers = new Set<Promise<void>>();
  client.ws.on(GatewayDispatchEvents.InteractionCreate, (interaction: APIInteraction) => {
    const answer = dispatch(interaction).finally(() => answers.delete(answer));
    answers.add(answer);
  });
  client.on(Events.Error, (error) =>
    logger.error(errorFields(error), 'The Discord client failed.'),
  );

  if (waitsForDiscord) await waitUntilReachable(client, options.discordToken, logger);
  const fatalError = watchForFatalError(client);
  await logIn(client, options.discordToken, fatalError);
  const application = client.application?.id ?? '';
  await registerCommands(client, application, logger);
  const delivery = startDelivery(client, connectToServer(options), logger);

  let requestStop: (reason: null) => void;
  const stopRequested = new Promise<null>((resolve) => {
    requestStop = resolve;
  });
  const stopped = Promise.race([stopRequested, fatalError]).then(async (reason) => {
    client.ws.removeAllListeners(GatewayDispatchEvents.InteractionCreate);
    const answered = Promise.race([
      Promise.all(answers),
      sleep(STOP_TIMEOUT_MS, null, { ref: false }),
    ]);
    await Promise.all([delivery.stop(), answered]);
    await client.destroy();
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

/** A failure leaves the commands of the last start in place, so the bot carries on. */
async function registerCommands(
  client: Client,
  application: string,
  logger: Logger,
): Promise<void> {
  try {
    await client.rest.put(Routes.applicationCommands(application), { body: DEFINITIONS });
  } catch (error) {
    logger.error(errorFields(error), 'The slash commands could not be registered.');
  }
}
