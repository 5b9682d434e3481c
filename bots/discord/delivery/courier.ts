import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from 'discord.js';
import { ApiError, type Notice } from '../../../shared/index.ts';
import { type Log, loggable } from '../log.ts';
import type { Server } from '../server.ts';
import { channelLane } from './channel-lane.ts';
import { directLane } from './direct-lane.ts';
import { retryOf } from './failures.ts';
import type { Lane, PostOffice } from './lane.ts';
import { Leases } from './leases.ts';
import { Messenger } from './messenger.ts';

const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 5000;
const GRACE_MS = 1500;

export interface Courier {
  /** Finishes what is on its way, for a moment at most, and hands the rest back. */
  stop(): Promise<void>;
}

/** Takes from the server what is owed, sends it, and tells the server what became of it. */
export function startCourier(client: Client, server: Server, log: Log): Courier {
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  const office: PostOffice = {
    server,
    log,
    messenger: new Messenger(client),
    leases: new Leases(server),
    signal: stopping.signal,
  };
  const lanes = [channelLane(office), directLane(office, client.rest)].map((lane) =>
    work(lane, office),
  );
  return {
    async stop() {
      stopping.abort();
      await Promise.race([Promise.all(lanes), sleep(GRACE_MS, null, { ref: false })]);
      await Promise.race([office.leases.close(), sleep(GRACE_MS / 2, null, { ref: false })]);
    },
  };
}

async function work(lane: Lane, office: PostOffice): Promise<void> {
  const { leases, log, signal } = office;
  const jobs = new Set<Promise<void>>();
  let retryMs = 0;
  while (!signal.aborted) {
    if (jobs.size >= lane.jobsAtOnce) {
      await Promise.race(jobs);
      continue;
    }
    try {
      for (const notices of lane.jobsOf(await leases.take(lane.name, lane.batch, signal))) {
        const job = deliver(lane, notices, office).finally(() => jobs.delete(job));
        jobs.add(job);
      }
      if (retryMs > 0) log.info({ lane: lane.name }, 'The bot has reached the server again.');
      retryMs = 0;
    } catch (error) {
      if (signal.aborted) break;
      if (retryMs === 0) log.warn({ lane: lane.name }, outageOf(error));
      retryMs = Math.min(LONGEST_RETRY_MS, retryMs * 2 || FIRST_RETRY_MS);
      await Promise.allSettled([sleep(retryMs, null, { signal })]);
    }
  }
  await Promise.all(jobs);
}

/** Whatever goes wrong, no notice is left held and no other job is disturbed. */
async function deliver(
  lane: Lane,
  notices: Notice[],
  { leases, log, signal }: PostOffice,
): Promise<void> {
  try {
    await lane.deliver(notices);
  } catch (error) {
    if (signal.aborted) return;
    if (error instanceof ApiError && error.status === 404) {
      return leases.settle(notices, { outcome: 'dropped' });
    }
    log.warn({ tournament: notices[0].tournament, ...loggable(error) }, 'A notice was not sent.');
    for (const notice of notices) leases.settle([notice], retryOf(error, notice.attempt));
  }
}

function outageOf(error: unknown): string {
  return error instanceof ApiError && [401, 403].includes(error.status)
    ? "The server refused the bot's token. Give both the same BOT_TOKEN."
    : "The bot can't reach the server. Notices wait until it can.";
}
