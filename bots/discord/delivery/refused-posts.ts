import { channelMention } from 'discord.js';
import { DELIVERY_FAILURES, type DeliveryFailure } from '../../../shared/delivery-failures.ts';
import type { Notice } from '../../../shared/index.ts';
import { endWithoutChannel } from '../deleted-channels.ts';
import { errorFields } from '../errors.ts';
import { pageLink, titleOf } from '../messages/names.ts';
import type { Tournament } from '../tournament.ts';
import { nullIfRefused } from './failures.ts';
import type { DeliveryDependencies } from './lane.ts';
import { postCause } from './post-cause.ts';

/** These are soon put right, so a post waits ten minutes for that. */
const MENDABLE: DeliveryFailure[] = [
  'no-permission',
  'no-thread-permission',
  'no-voice-permission',
  'private-thread',
  'thread-closed',
  'forum-post-locked',
];
const MENDABLE_RETRY = { attempts: 20, seconds: 30 };

export function isChannelLost(cause: DeliveryFailure): boolean {
  return cause === 'channel-gone' || cause === 'bot-removed';
}

/** What becomes of a post that Discord refuses, and what its organiser is told. */
export class RefusedPosts {
  #dependencies: DeliveryDependencies;
  /** By tournament, so that the tries of one post bring one DM. */
  #lastTold = new Map<string, string>();

  constructor(dependencies: DeliveryDependencies) {
    this.#dependencies = dependencies;
  }

  /** `group` made the post, and `all` are its channel's notices, which keep their order. */
  async handle(
    tournament: Tournament,
    { group, all }: { group: Notice[]; all: Notice[] },
    error: unknown,
  ): Promise<void> {
    const { connection, leases, logger } = this.#dependencies;
    const cause = await postCause(connection, tournament.binding, error);
    if (isChannelLost(cause)) return this.#handleLostChannel(tournament, group, cause);

    logger.warn({ tournament: tournament.id, ...errorFields(error) }, 'Discord refused a post.');
    if (MENDABLE.includes(cause) && group[0].attempt < MENDABLE_RETRY.attempts) {
      leases.settle(all, { outcome: 'retry', afterSeconds: MENDABLE_RETRY.seconds });
    } else {
      leases.settle(group, { outcome: 'undeliverable', cause });
    }
    // Once a round. `/tournament status` tells an organiser whose DMs are closed.
    await this.#tellOrganiser(tournament, refusalText(tournament, cause)).catch((error) =>
      logger.warn(
        { tournament: tournament.id, ...errorFields(error) },
        'The organiser could not be told.',
      ),
    );
  }

  /** The post about the end goes to the organiser instead, so the server sees that it is sent. */
  async #handleLostChannel(
    tournament: Tournament,
    group: Notice[],
    cause: DeliveryFailure,
  ): Promise<void> {
    const { server, leases, logger } = this.#dependencies;
    const [{ kind, changed }] = group;
    await endWithoutChannel(server, tournament.id, logger);
    if (kind === tournament.status && !changed) {
      await this.#tellOrganiser(tournament, endingText(tournament, cause));
    }
    this.#lastTold.delete(tournament.id);
    leases.settle(group, { outcome: 'undeliverable', cause });
  }

  async #tellOrganiser({ id, binding, createdAt }: Tournament, content: string): Promise<void> {
    const { messenger } = this.#dependencies;
    if (!binding.organiser || this.#lastTold.get(id) === content) return;
    const postOptions = { key: `${id} ${content}`, isRepeat: true, dueAt: () => createdAt };
    await messenger
      .openDm(binding.organiser)
      .then((channel) => messenger.post(channel, { content }, postOptions))
      .catch(nullIfRefused);
    this.#lastTold.set(id, content);
  }
}

function refusalText(tournament: Tournament, cause: DeliveryFailure): string {
  const { binding, rounds } = tournament;
  const title = titleOf(tournament, rounds.length > 0 ? `Round ${rounds.length}` : undefined);
  return (
    `${title}: I can't post in ${channelMention(binding.channel)}: ${DELIVERY_FAILURES[cause]}. ` +
    "Players still get their DMs. A round's clock waits up to ten minutes for its post."
  );
}

function endingText(tournament: Tournament, cause: DeliveryFailure): string {
  const { status, rounds, settings } = tournament;
  const loss =
    cause === 'bot-removed' ? 'I am no longer in its Discord server' : 'its channel was deleted';
  const link = (words: string): string => pageLink(tournament, words);
  const ending =
    status === 'finished'
      ? `The tournament has finished, after round ${rounds.length} of ${settings.rounds}. ${link('Final standings')}`
      : `The tournament is cancelled, with no winner. ${link('Its page')} keeps the entries and any results.`;
  return `${titleOf(tournament)}: ${loss}. ${ending}`;
}
