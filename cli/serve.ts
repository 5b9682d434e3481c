import { listed } from '../engine/english.ts';
import { signInLink } from '../server/admin-token.ts';
import type { Commands } from '../server/http/pages.ts';
import { createLogger, type Logger } from '../server/logger.ts';
import { atMost, type RunningServer, startServer } from '../server/server.ts';
import { readSettings, type ServerSettings } from '../server/settings.ts';
import { startDemo } from './demo.ts';
import { ownCommand } from './own-command.ts';
import { withCliErrors } from './server-data.ts';

export interface ServeOptions {
  /** True means every interface. */
  readonly host?: string | true;
  readonly port?: string;
  /** False leaves Discord to `upfloat bot`. */
  readonly bot?: boolean;
  /** False leaves Lichess to the other nodes. */
  readonly lichess?: boolean;
  /** Whether it was started as `upfloat demo`. */
  readonly isDemo?: boolean;
}

interface Bot {
  stop(): Promise<void>;
}

const BOT_STOP_MS = 2500;
const EXIT_MS = 9000;
const SAFE_TOKEN_LENGTH = 16;

/** Runs the server and its bots until the process is told to stop. */
export async function serve({
  host,
  port,
  bot = true,
  lichess = true,
  isDemo,
}: ServeOptions): Promise<RunningServer> {
  const settings = await withCliErrors(() =>
    readSettings({ HOST: host === true ? '::' : host, PORT: port }),
  );
  const logger = createLogger(settings);
  const samePort = port ? ['--port', port] : [];
  const commands: Commands = {
    host: ownCommand([
      isDemo ? 'demo' : 'serve',
      '--host',
      ...samePort,
      ...(bot || isDemo ? [] : ['--no-bot']),
      ...(lichess ? [] : ['--no-lichess']),
    ]),
    adminLink: settings.adminToken || isDemo ? undefined : ownCommand(['admin-link', ...samePort]),
  };
  const server = await withCliErrors(() =>
    startServer({ settings, logger, commands: forPages(commands), demo: startDemo }),
  );
  const bots = [
    ...(lichess ? [runLichessBot(settings, server, logger)] : []),
    ...(bot ? [runDiscordBot(settings, server, logger)] : []),
  ];
  exitOnSignal(logger, async () => {
    await atMost(BOT_STOP_MS, Promise.all(bots.map(async (it) => (await it)?.stop())));
    await server.close();
  });

  logger.info({ url: server.url, store: settings.redisUrl ? 'redis' : 'sqlite' }, 'listening');
  for (const warning of warnings(settings, server)) logger.warn(warning);
  console.log(startupMessage(settings, server, commands).join('\n'));
  return server;
}

/** Anyone can read a page, so none names a folder outside the server's own. */
function forPages({ adminLink, host }: Commands): Commands {
  const unlessPrivate = (command?: string): string | undefined =>
    command?.match(/^node (?!dist\/)/) ? undefined : command;
  return { adminLink: unlessPrivate(adminLink), host: unlessPrivate(host) };
}

/** It is loaded once the server is up, and calls Lichess only for a tournament that asks. */
async function runLichessBot(
  { lichessUrl, lichessToken }: ServerSettings,
  { url: serverUrl, lichessBotToken: token }: RunningServer,
  logger: Logger,
): Promise<Bot> {
  const { startLichessBot } = await import('../bots/lichess/bot.ts');
  return startLichessBot({ serverUrl, token, lichessUrl, lichessToken, logger });
}

/** Whatever goes wrong with Discord, the server carries on. */
async function runDiscordBot(
  { discordToken, discordApiUrl, botToken }: ServerSettings,
  { url: serverUrl, publicUrl }: RunningServer,
  logger: Logger,
): Promise<Bot | null> {
  if (!discordToken || !botToken) return null;
  const report = (error: Error | null): void => {
    if (error) logger.error(`The Discord bot has stopped. ${error.message}`);
  };
  try {
    const { startBot } = await import('../bots/discord/bot.ts');
    const bot = await startBot({
      discordToken,
      discordApiUrl,
      serverUrl,
      botToken,
      publicUrl,
      logger,
    });
    console.log(`The Discord bot is online. Invite it with ${bot.inviteUrl}`);
    void bot.stopped.then(report);
    return bot;
  } catch (error) {
    report(error as Error);
    return null;
  }
}

/** Hosts and npm may send a signal more than once, so a second one changes nothing. */
function exitOnSignal(logger: Logger, stop: () => Promise<void>): void {
  let stopping = false;
  for (const signal of ['SIGTERM', 'SIGINT']) {
    process.on(signal, async () => {
      if (stopping) return;
      stopping = true;
      logger.info({ signal }, 'stopping');
      await atMost(EXIT_MS, stop());
      process.exit();
    });
  }
}

function warnings(settings: ServerSettings, { networkUrls }: RunningServer): string[] {
  const { onProcfileHost, redisUrl, adminToken, publicUrl } = settings;
  const reachable = networkUrls.length > 0 || publicUrl !== undefined;
  return [
    onProcfileHost &&
      !redisUrl &&
      'This host wipes its disk at every restart, and all tournaments with it. Set REDIS_URL.',
    onProcfileHost &&
      !publicUrl &&
      "Links and QR codes need this site's address. Set PUBLIC_URL to it.",
    reachable &&
      adminToken &&
      adminToken.length < SAFE_TOKEN_LENGTH &&
      `ADMIN_TOKEN is short enough to guess. Use ${SAFE_TOKEN_LENGTH} random characters or more.`,
  ].filter((warning) => typeof warning === 'string');
}

function startupMessage(
  settings: ServerSettings,
  server: RunningServer,
  commands: Commands,
): string[] {
  const { url, networkUrls, issuedAdminToken } = server;
  const base = settings.publicUrl ?? url;
  const lines = [`Upfloat is running at ${url}`];
  if (settings.publicUrl) lines.push(`Its public address is ${settings.publicUrl}`);
  else if (networkUrls.length > 0)
    lines.push(`Other devices can use ${listed(networkUrls, Infinity)}`);
  else
    lines.push(
      `Only this machine can reach it. For other devices, start it with: ${commands.host}`,
    );
  lines.push(`Tournaments are kept in ${settings.redisUrl ? 'Redis' : settings.dataDir}`, '');

  if (issuedAdminToken) {
    lines.push('Sign in as the admin with this link. Keep it: it is shown only once.');
    lines.push(`  ${signInLink(base, issuedAdminToken)}`);
  } else if (settings.adminToken) {
    lines.push(`Sign in at ${signInLink(base, '')} followed by your ADMIN_TOKEN.`);
  } else if (commands.adminLink) {
    lines.push(`If the admin link is lost, this makes a new one: ${commands.adminLink}`);
  }
  return lines;
}
