import { GatewayDispatchEvents } from 'discord.js';
import { ApiError, isOver } from '../../shared/index.ts';
import type { Connection } from './connection.ts';
import { errorFields, type Logger } from './errors.ts';
import type { Server } from './server.ts';

const { ChannelDelete, ThreadDelete } = GatewayDispatchEvents;

/** A deletion that is missed here comes to light with the tournament's next post. */
export function watchDeletedChannels(connection: Connection, server: Server, logger: Logger): void {
  async function endTournamentIn(channels: string[]): Promise<void> {
    for (const channel of channels) {
      const { tournament } = await server.getChannel({ channel });
      if (tournament) await endWithoutChannel(server, tournament, logger);
    }
  }

  connection.on('dispatch', ({ t, d }) => {
    if (t !== ChannelDelete && t !== ThreadDelete) return;
    // A channel's threads go with it, and have no event of their own.
    const known = connection.client.channels.cache.get(d.id);
    const threads = known && 'threads' in known ? [...known.threads.cache.keys()] : [];
    endTournamentIn([d.id, ...threads]).catch((error) =>
      logger.warn(errorFields(error), 'The server was not told of a deleted channel.'),
    );
  });
}

/** It finishes if it can, which takes a round with all its results. Otherwise it is cancelled. */
export async function endWithoutChannel(server: Server, id: string, logger: Logger): Promise<void> {
  if (isOver(await server.getTournament({ id }))) return;
  try {
    await server.finish({ id });
  } catch (error) {
    if (!(error instanceof ApiError) || error.status !== 409) throw error;
    await server.cancel({ id });
  }
  logger.info({ tournament: id }, 'A tournament was ended, because its channel is gone.');
}
