import { setTimeout as sleep } from 'node:timers/promises';
import { type REST, Routes } from 'discord.js';
import { DEFINITIONS } from './commands/index.ts';
import { classifyError } from './delivery/failures.ts';
import { errorFields, type Logger } from './errors.ts';

const FIRST_RETRY_MS = 500;
const MAX_RETRY_MS = 60_000;

/**
 * Resolves after the first try, and goes on trying through an outage. A failure leaves the
 * commands of the last start in place, so the bot carries on.
 */
export async function registerCommands(
  rest: REST,
  application: string,
  logger: Logger,
  signal: AbortSignal,
): Promise<void> {
  async function register(retryMs: number): Promise<void> {
    const isFirst = retryMs === FIRST_RETRY_MS;
    try {
      await rest.put(Routes.applicationCommands(application), { body: DEFINITIONS });
      if (!isFirst) logger.info({}, 'The slash commands are registered.');
    } catch (error) {
      if (signal.aborted) return;
      if (classifyError(error) !== 'transient') {
        return logger.error(errorFields(error), 'The slash commands could not be registered.');
      }
      if (isFirst) {
        logger.warn(
          errorFields(error),
          'The slash commands are not registered yet. The bot keeps trying.',
        );
      }
      sleep(retryMs, null, { signal }).then(
        () => register(Math.min(MAX_RETRY_MS, retryMs * 2)),
        () => {},
      );
    }
  }
  await register(FIRST_RETRY_MS);
}
