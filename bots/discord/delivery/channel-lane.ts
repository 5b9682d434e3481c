import { channelMention } from 'discord.js';
import { DELIVERY_FAILURES, type DeliveryFailure } from '../../../shared/delivery-failures.ts';
import type { Notice } from '../../../shared/index.ts';
import { errorFields } from '../errors.ts';
import { titleOf } from '../messages/names.ts';
import { BATCHED_KINDS, channelPosts } from '../messages/notices.ts';
import { tournamentCard } from '../messages/tournament-card.ts';
import type { Message } from '../text/message.ts';
import { loadTournament, type Tournament } from '../tournament.ts';
import { classifyError, postCause, retryOutcome } from './failures.ts';
import type { DeliveryDependencies, Lane } from './lane.ts';
import type { PostOptions } from './messenger.ts';

/** A missing permission is soon put right, so a post waits ten minutes for it. */
const PERMISSION_RETRY = { attempts: 20, seconds: 30 };

export function channelLane(dependencies: DeliveryDependencies): Lane {
  return {
    name: 'channel',
    batchSize: 500,
    concurrency: 200,
    groupIntoJobs: (notices) => groupBy(notices, ({ tournament }) => tournament),
    async deliver(notices) {
      const tournament = await loadTournament(dependencies.server, notices[0].tournament);
      for (const group of inPostingOrder(tournament, notices)) {
        dependencies.signal.throwIfAborted();
        if (!dependencies.leases.holds(group[0])) continue;
        try {
          if (group[0].kind === 'card')
            await postOrEditTournamentCard(dependencies, tournament, group);
          else await postAll(dependencies, tournament, group);
        } catch (error) {
          await handleRejectedPost(dependencies, tournament, { group, all: notices }, error);
        }
      }
    },
  };
}

/** Results go in one post. A new tournament card comes first, and an edit of it last. */
function inPostingOrder(tournament: Tournament, notices: Notice[]): Notice[][] {
  const groups = groupBy(notices, ({ id, kind, round, attempt }) => {
    if (kind === 'card') return kind;
    return BATCHED_KINDS.includes(kind) ? `${kind} ${round} ${attempt}` : id;
  });
  const tournamentCards = groups.filter(([{ kind }]) => kind === 'card');
  const posts = groups.filter(([{ kind }]) => kind !== 'card');
  return tournament.card ? [...posts, ...tournamentCards] : [...tournamentCards, ...posts];
}

async function postAll(
  dependencies: DeliveryDependencies,
  tournament: Tournament,
  group: Notice[],
): Promise<void> {
  const { leases, server, signal } = dependencies;
  const [{ attempt, progress }] = group;
  const messages = await channelPosts(server, tournament, group);
  const ids = group.map(({ id }) => id).join();
  for (let part = progress; part < messages.length; part++) {
    signal.throwIfAborted();
    if (!leases.holds(group[0])) return;
    const postOptions = { key: `${tournament.id} ${ids} ${part}`, isRepeat: attempt > 1 };
    await postInChannel(dependencies, tournament, messages[part], postOptions);
    const isLast = part === messages.length - 1;
    if (!isLast) leases.settle(group, { outcome: 'working', progress: part + 1 });
  }
  leases.settle(group, { outcome: messages.length > 0 ? 'sent' : 'dropped' });
}

async function postOrEditTournamentCard(
  dependencies: DeliveryDependencies,
  tournament: Tournament,
  group: Notice[],
): Promise<void> {
  const { messenger, leases, logger } = dependencies;
  if (tournament.card) {
    try {
      await messenger.edit(tournament.binding.channel, tournament.card, tournamentCard(tournament));
      return leases.settle(group, { outcome: 'sent' });
    } catch (error) {
      const failure = classifyError(error);
      if (failure === 'transient')
        return leases.settle(group, retryOutcome(error, group[0].attempt));
      if (failure !== 'message-gone') {
        logger.warn(
          { tournament: tournament.id, ...errorFields(error) },
          'The tournament card was not edited.',
        );
        return leases.settle(group, { outcome: 'dropped' });
      }
    }
  }
  const key = `${tournament.id} card after ${tournament.card}`;
  const isRepeat = group[0].attempt > 1;
  const id = await postInChannel(dependencies, tournament, tournamentCard(tournament), {
    key,
    isRepeat,
  });
  leases.settle(group, { outcome: 'sent', card: id });
}

/** When the tournament's thread is locked, its parent channel takes the post. */
export async function postInChannel(
  { messenger }: DeliveryDependencies,
  { binding }: Tournament,
  message: Message,
  postOptions: PostOptions,
): Promise<string> {
  try {
    return await messenger.post(binding.channel, message, postOptions);
  } catch (error) {
    if (!binding.parentChannel || classifyError(error) !== 'thread-closed') throw error;
    return messenger.post(binding.parentChannel, message, postOptions);
  }
}

async function handleRejectedPost(
  dependencies: DeliveryDependencies,
  tournament: Tournament,
  { group, all }: { group: Notice[]; all: Notice[] },
  error: unknown,
): Promise<void> {
  const failure = classifyError(error);
  if (failure === 'transient' || failure === 'throttled') throw error;
  dependencies.logger.warn(
    { tournament: tournament.id, ...errorFields(error) },
    'Discord refused a post.',
  );
  const [{ attempt, kind }] = group;
  const cause = postCause(failure);
  if (failure === 'no-permission' && attempt < PERMISSION_RETRY.attempts) {
    dependencies.leases.settle(all, { outcome: 'retry', afterSeconds: PERMISSION_RETRY.seconds });
  } else {
    dependencies.leases.settle(group, { outcome: 'undeliverable', cause });
  }
  if (attempt > 1 || BATCHED_KINDS.includes(kind)) return;
  await tellOrganiser(dependencies, tournament, cause);
}

/** Once a round. `/tournament status` tells an organiser whose DMs are closed. */
async function tellOrganiser(
  { messenger, logger }: DeliveryDependencies,
  tournament: Tournament,
  cause: DeliveryFailure,
): Promise<void> {
  const { id, binding, rounds } = tournament;
  if (!binding.organiser) return;
  const title = titleOf(tournament, rounds.length > 0 ? `Round ${rounds.length}` : undefined);
  const content =
    `${title}: I can't post in ${channelMention(binding.channel)}: ${DELIVERY_FAILURES[cause]}. ` +
    'The tournament goes on, and players still get their DMs.';
  try {
    const postOptions = { key: `${id} ${content}`, isRepeat: true };
    await messenger.post(await messenger.openDm(binding.organiser), { content }, postOptions);
  } catch (error) {
    logger.warn({ tournament: id, ...errorFields(error) }, 'The organiser could not be told.');
  }
}

function groupBy(notices: Notice[], keyOf: (notice: Notice) => string): Notice[][] {
  const groups = new Map<string, Notice[]>();
  for (const notice of notices) {
    const key = keyOf(notice);
    groups.set(key, [...(groups.get(key) ?? []), notice]);
  }
  return [...groups.values()];
}
