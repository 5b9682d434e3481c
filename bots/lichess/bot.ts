/** The Lichess bot: it makes the games that the server asks for, and says what became of them. */
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Api, createApi } from '../../shared/api.ts';
import { Arrivals } from './arrivals.ts';
import { Cancellations } from './cancellations.ts';
import { Challenges } from './challenges.ts';
import { Clock } from './clock.ts';
import type { Context, Logger } from './context.ts';
import { Exports } from './exports.ts';
import { Findings } from './findings.ts';
import { Lichess } from './lichess.ts';
import { Names } from './names.ts';
import { Proofs } from './proofs.ts';
import { Queue } from './queue.ts';
import { Reports } from './reports.ts';
import { Requests } from './requests.ts';
import { Streams } from './streams.ts';
import { Turn } from './turn.ts';

export interface LichessBotOptions {
  serverUrl: string;
  /** With which the bot signs in to the server. */
  token: string;
  lichessUrl: string;
  /** With it, the bot can see who has come to a game, and cancel a challenge. */
  lichessToken?: string | undefined;
  logger: Logger;
  /** Shortens the bot's waits, for a stand-in of Lichess whose own are shortened as much. */
  timeScale?: number;
}

export interface LichessBot {
  /** Gives the request under way a moment to finish, and its news to reach the server. */
  stop(): Promise<void>;
}

const SERVER_TIMEOUT_MS = 10_000;
const TICK_SECONDS = 0.25;
const SHORTEST_TICK_MS = 20;
const STOP_MS = 2000;

export function startLichessBot(options: LichessBotOptions): LichessBot {
  const { logger, lichessUrl, lichessToken, timeScale = 1 } = options;
  const clock = new Clock(timeScale);
  const context: Context = { server: connect(options), runner: randomUUID(), clock, logger, wake };
  const turn = new Turn(context);
  const lichess = new Lichess(new Requests(context, turn, lichessUrl), logger, lichessToken);
  const findings = new Findings();
  const challenges = new Challenges(context, lichess);
  const streams = new Streams(context, lichess, findings);
  const reports = new Reports(context, findings, { turn, challenges, streams });
  const queue = new Queue(context, [
    new Proofs(context, lichess),
    new Names(context, lichess),
    challenges,
    streams,
    new Exports(context, lichess, findings, streams),
    new Arrivals(context, lichess, findings),
    new Cancellations(context, lichess, challenges, findings),
  ]);
  const stopping = new AbortController();
  let tick: NodeJS.Timeout | undefined;
  let isWoken = false;

  function wake(): void {
    if (!isWoken) setImmediate(advance);
    isWoken = true;
  }

  function advance(): void {
    isWoken = false;
    clearTimeout(tick);
    const { work } = turn;
    streams.closeUnneeded(work?.tournaments ?? []);
    if (!work || stopping.signal.aborted) return;
    try {
      reports.advance(work);
      if (turn.mayCall) queue.advance(work);
    } catch (err) {
      // The server runs in the same process, and must carry on.
      logger.error({ err }, 'The Lichess bot failed.');
    }
    tick = setTimeout(wake, Math.max(clock.ms(TICK_SECONDS), SHORTEST_TICK_MS));
  }

  async function finish(): Promise<void> {
    await Promise.all([asking, queue.idle(), reports.idle()]);
    if (turn.work) reports.advance(turn.work);
    await reports.idle();
  }

  const asking = turn.keep(stopping.signal);
  return {
    async stop() {
      stopping.abort();
      clearTimeout(tick);
      await Promise.race([finish(), sleep(STOP_MS, null, { ref: false })]);
      turn.end();
    },
  };
}

/** Every call gives up in time, unless it brings its own signal. The bot repeats what it must. */
function connect({ serverUrl: url, token }: LichessBotOptions): Api {
  const methods = Object.entries(createApi({ url, token, retries: 0 })).map(([route, call]) => [
    route,
    (input?: object) => call({ signal: AbortSignal.timeout(SERVER_TIMEOUT_MS), ...input } as never),
  ]);
  return Object.fromEntries(methods);
}
