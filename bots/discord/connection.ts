import { setTimeout as sleep } from 'node:timers/promises';
import {
  Client,
  DiscordAPIError,
  Events,
  GatewayCloseCodes,
  GatewayIntentBits,
  Options,
  Routes,
} from 'discord.js';
import { counted } from '../../shared/index.ts';
import type { Logger } from './errors.ts';

const WRONG_TOKEN =
  'Discord refused DISCORD_TOKEN. Copy a new one from the Bot page of your application at ' +
  'https://discord.com/developers/applications and start the bot again.';

/** A notice that must wait longer goes back to the server, so that others can go meanwhile. */
const MAX_RATE_LIMIT_WAIT_MS = 10_000;
const MAX_RETRY_SECONDS = 60;

/** A client that caches no people and no messages. With `apiUrl`, it knows no other host. */
export function createClient(apiUrl: string | undefined): Client {
  const api = apiUrl?.replace(/\/+$/, '');
  return new Client({
    intents: [GatewayIntentBits.Guilds],
    shards: 'auto',
    makeCache: Options.cacheWithLimits({
      GuildMemberManager: 0,
      MessageManager: 0,
      UserManager: 0,
    }),
    rest: {
      ...(api && { api, cdn: api, mediaProxy: api }),
      rejectOnRateLimit: ({ route, retryAfter }) =>
        retryAfter > MAX_RATE_LIMIT_WAIT_MS && /^\/(channels|users)\//.test(route),
    },
  });
}

/** For a server that starts before its network does. Asking uses up none of the day's log-ins. */
export async function waitUntilReachable(
  client: Client,
  token: string,
  logger: Logger,
): Promise<void> {
  client.rest.setToken(token);
  for (let seconds = 1; ; seconds = Math.min(MAX_RETRY_SECONDS, seconds * 2)) {
    try {
      await client.rest.get(Routes.gatewayBot());
      return;
    } catch (error) {
      // An error from Discord shows that it is reachable, and logging in will explain it.
      if (error instanceof DiscordAPIError) return;
      logger.warn(
        {},
        `${connectionErrorText(error)}. It tries again in ${counted(seconds, 'second')}.`,
      );
      await sleep(seconds * 1000, null, { ref: false });
    }
  }
}

/** Rejects with a message for the operator. */
export async function logIn(
  client: Client,
  token: string,
  fatalError: Promise<Error>,
): Promise<void> {
  try {
    await Promise.race([client.login(token), fatalError.then((error) => Promise.reject(error))]);
  } catch (cause) {
    await client.destroy();
    throw new Error(connectionErrorText(cause), { cause });
  }
}

/** Resolves if Discord ever disconnects or rejects the bot in a way that must not be retried. */
export function watchForFatalError(client: Client): Promise<Error> {
  return new Promise((resolve) => {
    client.once(Events.ShardDisconnect, ({ code }) => {
      const isToken = code === GatewayCloseCodes.AuthenticationFailed;
      resolve(
        new Error(isToken ? WRONG_TOKEN : `Discord closed the connection with code ${code}.`),
      );
    });
    // After one 401, discord.js forgets its token. Answers to interactions carry none.
    client.rest.on('response', ({ data }, { status }) => {
      if (status === 401 && data.auth) resolve(new Error(WRONG_TOKEN));
    });
  });
}

function connectionErrorText(cause: unknown): string {
  const message = cause instanceof Error ? cause.message : String(cause);
  if (/token|authentication/i.test(message)) return WRONG_TOKEN;
  return `The bot could not connect to Discord (${message})`;
}
