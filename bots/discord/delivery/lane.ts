import type { Notice } from '../../../shared/index.ts';
import type { Log } from '../log.ts';
import type { Server } from '../server.ts';
import type { Leases } from './leases.ts';
import type { Messenger } from './messenger.ts';

/** Posts in channels, or DMs. Each lane has its own queue, so a post never waits for a DM. */
export interface Lane {
  name: Notice['lane'];
  /** How many notices to take from the server at a time. */
  batch: number;
  /** No more are taken while this many jobs are under way. */
  jobsAtOnce: number;
  /** The notices of one job are sent in order; jobs run side by side. */
  jobsOf(notices: Notice[]): Notice[][];
  /** Settles each notice. If it throws, those still held are tried again later. */
  deliver(notices: Notice[]): Promise<void>;
}

/** What a lane works with. */
export interface PostOffice {
  server: Server;
  messenger: Messenger;
  leases: Leases;
  log: Log;
  /** Aborted when the bot is stopping. */
  signal: AbortSignal;
}
