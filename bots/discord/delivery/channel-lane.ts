import type { Notice } from '../../../shared/index.ts';
import { errorFields } from '../errors.ts';
import { BATCHED_KINDS, channelPosts } from '../messages/notices.ts';
import { tournamentCard } from '../messages/tournament-card.ts';
import type { Message } from '../text/message.ts';
import { loadTournament, type Tournament } from '../tournament.ts';
import { classifyError, nullIfRefused, retryOutcome } from './failures.ts';
import type { DeliveryDependencies, Lane } from './lane.ts';
import { type PostOptions, postOptionsFor } from './messenger.ts';
import { isForumPost, postCause } from './post-cause.ts';
import { isChannelLost, RefusedPosts } from './refused-posts.ts';

export function channelLane(dependencies: DeliveryDependencies): Lane {
  const refusedPosts = new RefusedPosts(dependencies);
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
          await refusedPosts.handle(tournament, { group, all: notices }, error);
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
  const [{ progress }] = group;
  const messages = await channelPosts(server, tournament, group);
  const ids = group.map(({ id }) => id).join();
  for (let part = progress; part < messages.length; part++) {
    signal.throwIfAborted();
    if (!leases.holds(group[0])) return;
    const postOptions = postOptionsFor(server, group[0], `${ids} ${part}`);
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
  const { connection, deletedCards, messenger, leases, logger } = dependencies;
  if (tournament.card) {
    try {
      await messenger.edit(tournament.binding.channel, tournament.card, tournamentCard(tournament));
      return leases.settle(group, { outcome: 'sent' });
    } catch (error) {
      const failure = classifyError(error);
      if (failure === 'transient')
        return leases.settle(group, retryOutcome(error, group[0].attempt));
      if (failure !== 'message-gone') {
        if (isChannelLost(await postCause(connection, tournament.binding, error))) throw error;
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
    dueAt: () => tournament.createdAt,
  });
  deletedCards.notePosted(tournament.binding.channel, { tournament: tournament.id, message: id });
  leases.settle(group, { outcome: 'sent', card: id });
}

/** When the tournament's thread is locked, its parent channel takes the post. A forum takes none. */
export async function postInChannel(
  { connection, messenger }: DeliveryDependencies,
  { binding }: Tournament,
  message: Message,
  postOptions: PostOptions,
): Promise<string> {
  try {
    return await messenger.post(binding.channel, message, postOptions);
  } catch (error) {
    const parent = !isForumPost(connection, binding) && binding.parentChannel;
    if (!parent || classifyError(error) !== 'thread-closed') throw error;
    const id = await messenger.post(parent, message, postOptions).catch(nullIfRefused);
    // The lock is the cause, whatever the parent says.
    if (!id) throw error;
    return id;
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
