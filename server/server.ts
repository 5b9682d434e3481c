import { setTimeout as sleep } from 'node:timers/promises';
import type { Created } from '../shared/types.ts';
import { type Addresses, addressesOf } from './addresses.ts';
import { isAdminToken, issueAdminToken } from './admin-token.ts';
import { Games } from './games/games.ts';
import { apiRouter } from './http/api.ts';
import { createApp } from './http/app.ts';
import { Listener } from './http/listener.ts';
import { type Commands, pages } from './http/pages.ts';
import { proofReturn } from './http/proof-return.ts';
import { discordIntegration } from './integrations/discord/discord.ts';
import { Members } from './integrations/discord/members.ts';
import { lichessIntegration } from './integrations/lichess/lichess.ts';
import { Proofs } from './integrations/lichess/proofs.ts';
import { serveSockets } from './live/sockets.ts';
import type { Logger } from './logger.ts';
import { createMetrics } from './metrics.ts';
import { createRateLimit } from './rate-limit.ts';
import { Explanations } from './service/explanations.ts';
import { Histories } from './service/histories.ts';
import { Outbox } from './service/notices/outbox.ts';
import { Tournaments } from './service/tournaments.ts';
import { ViewCache } from './service/view-cache.ts';
import type { ServerSettings } from './settings.ts';
import { openStore } from './store/open.ts';
import { hashToken, matchesHash, newToken } from './tokens.ts';

/** How a client in the server's own process, such as the demo, reaches it. */
export interface LocalAccess {
  readonly url: string;
  /** Has the admin's rights on this node until it stops. It is never stored or shown. */
  readonly adminToken: string;
  /** Aborted when the server begins to stop. */
  readonly signal: AbortSignal;
}

export interface ServerOptions {
  readonly settings: ServerSettings;
  readonly logger: Logger;
  readonly commands?: Commands;
  /** Starts a demo, and answers as soon as its tournament exists. */
  readonly demo?: (access: LocalAccess) => Promise<Created>;
}

export interface RunningServer extends Addresses, LocalAccess {
  /** The base of links for other people. */
  readonly publicUrl: string;
  /** The admin token, if this start made it. It can't be learnt again. */
  readonly issuedAdminToken: string | null;
  /** For the Lichess bot in this process. It holds on this node until it stops. */
  readonly lichessBotToken: string;
  /** Finishes the requests that have begun, then lets go of everything. */
  close(): Promise<void>;
}

/** Hosts kill a process some seconds after SIGTERM, so the whole stop stays under ten. */
const DRAIN_MS = 5000;
const LAST_COMMANDS_MS = 1000;

export async function startServer({
  settings,
  logger,
  commands,
  demo,
}: ServerOptions): Promise<RunningServer> {
  const store = await openStore(settings, (message) => logger.warn(message), { asServer: true });
  const listener = new Listener();
  const closing = new AbortController();
  const bound = await listener.listen(settings.port, settings.host).catch(async (error) => {
    await store.close();
    throw error;
  });

  const addresses = addressesOf(bound);
  const publicUrl = settings.publicUrl ?? addresses.networkUrls.at(0);
  const access = { url: addresses.url, adminToken: newToken(), signal: closing.signal };
  const localHash = hashToken(access.adminToken);
  const { botToken, pairingTimeLimitMs, outageMs, maxSockets } = settings;
  const metrics = createMetrics();
  const rateLimit = createRateLimit(settings, metrics);
  const lichessBotToken = newToken();
  const integrations = [discordIntegration(botToken), lichessIntegration(lichessBotToken)];
  const tournaments = new Tournaments({
    store,
    integrations,
    logger,
    pairingTimeLimitMs,
    outageMs,
  });
  const members = new Members(store, tournaments);
  const proofs = new Proofs(store, settings);
  const games = new Games(tournaments.sources, logger);
  const views = new ViewCache(metrics);
  const api = apiRouter({
    views,
    games,
    members,
    proofs,
    outbox: new Outbox({ store, tournaments }),
    explanations: new Explanations(tournaments),
    histories: new Histories(store),
    tournaments,
    store,
    logger,
    integrations,
    isAdmin: async (token) =>
      matchesHash(token, localHash) || isAdminToken(token, settings.adminToken, store),
    demo: demo && (() => demo(access)),
    closing: closing.signal,
  });
  const web = pages({
    publicUrl,
    commands,
    snapshotOf: (id) => tournaments.snapshot(id),
    proofReturn: proofReturn({ proofs, members }),
  });
  listener.answerWith(createApp({ settings, store, logger, metrics, rateLimit, api, pages: web }));
  const socketParts = { tournaments, games, rateLimit, maxSockets, metrics, logger };
  const closeSockets = serveSockets(listener.server, socketParts);
  listener.server.on('error', (err) => logger.error({ err }, "A connection couldn't be accepted."));

  async function stop(): Promise<void> {
    closing.abort();
    await atMost(DRAIN_MS, listener.drain());
    await atMost(LAST_COMMANDS_MS, tournaments.close());
    games.close();
    views.close();
    closeSockets();
    listener.disconnect();
    await store.close();
  }
  let stopped: Promise<void> | undefined;
  const close = (): Promise<void> => (stopped ??= stop());

  try {
    // Last, since a token made by a start that then fails would never be seen.
    const issuedAdminToken = settings.adminToken ? null : await issueAdminToken(store, false);
    return {
      ...addresses,
      ...access,
      publicUrl: publicUrl ?? access.url,
      issuedAdminToken,
      lichessBotToken,
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Waits for the work, but no longer than `ms`. */
export function atMost(ms: number, work: Promise<unknown>): Promise<unknown> {
  return Promise.race([work, sleep(ms, undefined, { ref: false })]);
}
