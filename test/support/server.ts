import { createLogger } from '../../server/logger.ts';
import { type RunningServer, type ServerOptions, startServer } from '../../server/server.ts';
import { type Environment, parseSettings } from '../../server/settings.ts';
import { temporaryFolder } from './folder.ts';
import { NO_LICHESS } from './port.ts';

export const ADMIN_TOKEN = 'the-admin-token-of-tests';
export const BOT_TOKEN = 'the-bot-token-of-tests';

/** A test that moves the clock on means that the time has passed, not that the server slept. */
export const NO_OUTAGES = { OUTAGE_SECONDS: '0' };

export type TestServer = Awaited<ReturnType<typeof startTestServer>>;

/**
 * The real server in this process, on a free loopback port and a temporary data folder. It reads
 * neither the environment nor `.env`: `settings` are named as they would be there.
 * @example const server = await startTestServer(); onTestFinished(server.close);
 */
export async function startTestServer(
  settings: Environment = {},
  options: Partial<Omit<ServerOptions, 'settings'>> = {},
) {
  const folder = temporaryFolder();
  const defaults = { PORT: '0', DATA_DIR: folder.path, ADMIN_TOKEN, BOT_TOKEN, LOG_LEVEL: 'error' };
  const parsed = parseSettings({ ...defaults, ...NO_OUTAGES, ...NO_LICHESS, ...settings });
  const logger = createLogger(parsed);
  let running: RunningServer;

  async function start() {
    running = await startServer({ settings: parsed, logger, ...options });
    parsed.port = Number(new URL(running.url).port);
    return running;
  }

  const { url, issuedAdminToken } = await start().catch((error) => {
    folder.remove();
    throw error;
  });
  return {
    url,
    port: parsed.port,
    dataDir: parsed.dataDir,
    adminToken: (parsed.adminToken ?? issuedAdminToken) as string,
    botToken: parsed.botToken as string,
    /** It changes with each start. */
    lichessBotToken: () => running.lichessBotToken,
    /** After `stop`, it starts again on the same port and data. */
    start,
    stop: () => running.close(),
    async restart() {
      await running.close();
      return start();
    },
    /** Stops for good, and deletes the data. */
    async close() {
      await running.close();
      folder.remove();
    },
  };
}
