/** A stand-in, a test server that points at it, and the Lichess bot beside them. */
import { startLichessBot } from '../../../bots/lichess/bot.ts';
import { createLogger } from '../../../server/logger.ts';
import type { Environment } from '../../../server/settings.ts';
import { freePort } from '../port.ts';
import { startTestServer, type TestServer } from '../server.ts';
import { type LichessStandIn, startLichess } from './stand-in.ts';

/** The minute after a 429 takes 1.2 s, and moves are fetched every 60 ms. */
export const QUICK = 0.02;

/** The bot that `upfloat serve` would start. A restarted server needs a new one. */
export function startBotBeside(
  server: Pick<TestServer, 'url' | 'lichessBotToken'>,
  lichess: LichessStandIn,
  options: Partial<Parameters<typeof startLichessBot>[0]> = {},
) {
  return startLichessBot({
    serverUrl: server.url,
    token: server.lichessBotToken(),
    lichessUrl: lichess.url,
    timeScale: lichess.timeScale,
    logger: createLogger({ logLevel: 'error' }),
    ...options,
  });
}

/**
 * The server has `PUBLIC_URL`, so accounts can be proven. `withToken` gives the bot a Lichess token.
 * @example const { server, lichess, close } = await startOnlineServer(); onTestFinished(close);
 */
export async function startOnlineServer({
  settings = {} as Environment,
  timeScale = QUICK,
  withToken = false,
} = {}) {
  const lichess = await startLichess({ timeScale });
  const port = await freePort();
  const server = await startTestServer({
    PORT: String(port),
    PUBLIC_URL: `http://127.0.0.1:${port}`,
    LICHESS_URL: lichess.url,
    ...settings,
  });
  const lichessToken = withToken ? lichess.issueToken() : undefined;
  const bot = startBotBeside(server, lichess, { lichessToken });
  async function close() {
    await bot.stop();
    await server.close();
    await lichess.close();
  }
  return { server, lichess, bot, close };
}
