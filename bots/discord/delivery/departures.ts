import { RESTJSONErrorCodes, Routes } from 'discord.js';
import pLimit from 'p-limit';
import { isOver } from '../../../shared/index.ts';
import { errorFields } from '../errors.ts';
import type { LinkedMember, Tournament } from '../tournament.ts';
import { hasCode } from './failures.ts';
import type { DeliveryDependencies } from './lane.ts';
import { RateLimiter } from './rate-limiter.ts';

const CHECKS_PER_SECOND = 4;

/**
 * Withdraws players who have left the Discord server. Its event needs a privileged intent, so
 * Discord is asked about those whom no DM reached, in a queue that holds up no other DM.
 */
export class Departures {
  #dependencies: DeliveryDependencies;
  #limiter = new RateLimiter(CHECKS_PER_SECOND);
  #oneAtATime = pLimit(1);
  #waiting = new Set<string>();

  constructor(dependencies: DeliveryDependencies) {
    this.#dependencies = dependencies;
  }

  /** A check that fails is made again with the player's next DM. */
  check(tournament: Tournament, member: LinkedMember): void {
    const { logger, signal } = this.#dependencies;
    const { id, binding } = tournament;
    const key = `${id} ${member.player}`;
    if (isOver(tournament) || this.#waiting.has(key)) return;
    this.#waiting.add(key);
    this.#oneAtATime(() => this.#withdrawIfGone(id, binding.guild, member))
      .catch((error) => {
        if (signal.aborted) return;
        const fields = { tournament: id, ...errorFields(error) };
        logger.warn(fields, 'A player who left the Discord server could not be withdrawn.');
      })
      .finally(() => this.#waiting.delete(key));
  }

  async #withdrawIfGone(id: string, guild: string, { user, player }: LinkedMember): Promise<void> {
    const { connection, server, signal } = this.#dependencies;
    const { UnknownMember, UnknownUser } = RESTJSONErrorCodes;
    await this.#limiter.wait(signal);
    const hasLeft = await connection.rest.get(Routes.guildMember(guild, user)).then(
      () => false,
      (error) => hasCode(error, UnknownMember, UnknownUser),
    );
    if (hasLeft) await server.withdraw({ id, player, query: { forfeit: 'true' } });
  }
}
