import { Client, Events, GatewayCloseCodes, GatewayIntentBits, Options } from 'discord.js';

const WRONG_TOKEN =
  'Discord refused DISCORD_TOKEN. Copy a new one from the Bot page of your application at ' +
  'https://discord.com/developers/applications and start the bot again.';

/** A notice that must wait longer goes back to the server, so that others can go meanwhile. */
const LONGEST_SILENT_WAIT_MS = 10_000;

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
        retryAfter > LONGEST_SILENT_WAIT_MS && /^\/(channels|users)\//.test(route),
    },
  });
}

/** Rejects with a message for the operator. */
export async function logIn(client: Client, token: string, refused: Promise<Error>): Promise<void> {
  try {
    await Promise.race([client.login(token), refused.then((error) => Promise.reject(error))]);
  } catch (cause) {
    await client.destroy();
    throw new Error(explain(cause), { cause });
  }
}

/** Resolves if Discord ever turns the bot away in a manner that must not be retried. */
export function refusalOf(client: Client): Promise<Error> {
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

function explain(cause: unknown): string {
  const message = cause instanceof Error ? cause.message : String(cause);
  if (/token|authentication/i.test(message)) return WRONG_TOKEN;
  return `The bot could not connect to Discord: ${message}`;
}
