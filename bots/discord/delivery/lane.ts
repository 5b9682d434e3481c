import type { Notice } from '../../../shared/index.ts';
import type { Connection } from '../connection.ts';
import type { DeletedCards } from '../deleted-cards.ts';
import type { Logger } from '../errors.ts';
import type { Server } from '../server.ts';
import type { Leases } from './leases.ts';
import type { Messenger } from './messenger.ts';

/** Posts in channels, or DMs. Each lane has its own queue, so a post never waits for a DM. */
export interface Lane {
  name: Notice['lane'];
  /** How many notices to take from the server at a time. */
  batchSize: number;
  /** How many jobs run at once. */
  concurrency: number;
  /** The notices of one job are sent in order; jobs run side by side. */
  groupIntoJobs(notices: Notice[]): Notice[][];
  /** Settles each notice. If it throws, those still held are tried again later. */
  deliver(notices: Notice[]): Promise<void>;
}

export interface DeliveryDependencies {
  server: Server;
  connection: Connection;
  messenger: Messenger;
  leases: Leases;
  deletedCards: DeletedCards;
  logger: Logger;
  /** Aborted when the bot is stopping. */
  signal: AbortSignal;
}
