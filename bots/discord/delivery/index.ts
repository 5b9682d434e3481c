import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import type { Notice } from '../../../shared/index.ts';
import type { Connection } from '../connection.ts';
import { DeletedCards } from '../deleted-cards.ts';
import { errorFields, isBotTokenRejected, isNotFound, type Logger } from '../errors.ts';
import type { Server } from '../server.ts';
import { channelLane } from './channel-lane.ts';
import { directLane } from './direct-lane.ts';
import { retryOutcome } from './failures.ts';
import type { DeliveryDependencies, Lane } from './lane.ts';
import { Leases } from './leases.ts';
import { Messenger } from './messenger.ts';

const FIRST_RETRY_MS = 250;
const MAX_RETRY_MS = 5000;
const STOP_TIMEOUT_MS = 1500;

export interface Delivery {
  /** Waits briefly for the messages being sent, and returns the other notices to the server. */
  stop(): Promise<void>;
}

/** Takes from the server what is owed, sends it, and tells the server what became of it. */
export function startDelivery(connection: Connection, server: Server, logger: Logger): Delivery {
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  const dependencies: DeliveryDependencies = {
    server,
    connection,
    logger,
    messenger: new Messenger(connection),
    leases: new Leases(server),
    deletedCards: new DeletedCards(connection, server, logger, stopping.signal),
    signal: stopping.signal,
  };
  const lanes = [channelLane(dependencies), directLane(dependencies)].map((lane) =>
    runLane(lane, dependencies),
  );
  return {
    async stop() {
      stopping.abort();
      await Promise.race([Promise.all(lanes), sleep(STOP_TIMEOUT_MS, null, { ref: false })]);
      await Promise.race([
        dependencies.leases.close(),
        sleep(STOP_TIMEOUT_MS / 2, null, { ref: false }),
      ]);
    },
  };
}

async function runLane(lane: Lane, dependencies: DeliveryDependencies): Promise<void> {
  const { connection, leases, logger, signal } = dependencies;
  const limit = pLimit(lane.concurrency);
  const jobs = new Set<Promise<void>>();
  let retryMs = 0;
  while (!signal.aborted) {
    try {
      // The server takes a request for notices to mean that a bot is there to hear reports.
      await connection.whenConnected(signal);
      const leased = await leases.take(lane.name, lane.batchSize, signal);
      for (const notices of lane.groupIntoJobs(leased)) {
        const job = limit(deliver, lane, notices, dependencies).finally(() => jobs.delete(job));
        jobs.add(job);
      }
      if (retryMs > 0) logger.info({ lane: lane.name }, 'The bot has reached the server again.');
      retryMs = 0;
      // Takes no more until a slot is free: another bot may be able to send them sooner.
      await limit(() => {});
    } catch (error) {
      if (signal.aborted) break;
      if (retryMs === 0) logger.warn({ lane: lane.name }, outageMessage(error));
      retryMs = Math.min(MAX_RETRY_MS, retryMs * 2 || FIRST_RETRY_MS);
      await Promise.allSettled([sleep(retryMs, null, { signal })]);
    }
  }
  await Promise.all(jobs);
}

/** Whatever goes wrong, no notice is left held and no other job is disturbed. */
async function deliver(
  lane: Lane,
  notices: Notice[],
  { leases, logger, signal }: DeliveryDependencies,
): Promise<void> {
  try {
    signal.throwIfAborted();
    await lane.deliver(notices);
  } catch (error) {
    if (signal.aborted) return;
    if (isNotFound(error)) return leases.settle(notices, { outcome: 'dropped' });
    logger.warn(
      { tournament: notices[0].tournament, ...errorFields(error) },
      'A notice was not sent.',
    );
    for (const notice of notices) leases.settle([notice], retryOutcome(error, notice.attempt));
  }
}

function outageMessage(error: unknown): string {
  return isBotTokenRejected(error)
    ? "The server refused the bot's token. Give both the same BOT_TOKEN."
    : "The bot can't reach the server. Notices wait until it can.";
}
