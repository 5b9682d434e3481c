import { channelMention } from 'discord.js';
import type { Notice } from '../../../shared/index.ts';
import { loggable } from '../log.ts';
import { card } from '../messages/card.ts';
import { titleOf } from '../messages/names.ts';
import { channelPosts, GATHERED_KINDS } from '../messages/posts.ts';
import type { Message } from '../text/message.ts';
import { loadTournament, type Tournament } from '../tournament.ts';
import { type Failure, failureOf, retryOf } from './failures.ts';
import type { Lane, PostOffice } from './lane.ts';
import type { Sending } from './messenger.ts';

/** What the organiser is told when a post is refused. */
const REMEDIES: Partial<Record<Failure, string>> = {
  'no-permission': 'I need the permissions View Channel and Send Messages there',
  blocked: "the server's AutoMod blocked a post; exempt my role from its rules",
  'thread-closed': 'the thread is locked; unlock it',
  'channel-gone': 'the channel is gone',
};
/** A missing permission is soon put right, so a post waits ten minutes for it. */
const PERMISSION_WAIT = { attempts: 20, seconds: 30 };

export function channelLane(office: PostOffice): Lane {
  return {
    name: 'channel',
    batch: 500,
    jobsAtOnce: 200,
    jobsOf: (notices) => groupBy(notices, ({ tournament }) => tournament),
    async deliver(notices) {
      const tournament = await loadTournament(office.server, notices[0].tournament);
      for (const group of inPostingOrder(tournament, notices)) {
        office.signal.throwIfAborted();
        if (!office.leases.holds(group[0])) continue;
        try {
          if (group[0].kind === 'card') await showCard(office, tournament, group);
          else await postAll(office, tournament, group);
        } catch (error) {
          await onRefusal(office, tournament, { group, all: notices }, error);
        }
      }
    },
  };
}

/** Results go in one post. The card comes before all else, but an edit of it after. */
function inPostingOrder(tournament: Tournament, notices: Notice[]): Notice[][] {
  const groups = groupBy(notices, ({ id, kind, round, attempt }) => {
    if (kind === 'card') return kind;
    return GATHERED_KINDS.includes(kind) ? `${kind} ${round} ${attempt}` : id;
  });
  const cards = groups.filter(([{ kind }]) => kind === 'card');
  const posts = groups.filter(([{ kind }]) => kind !== 'card');
  return tournament.card ? [...posts, ...cards] : [...cards, ...posts];
}

async function postAll(office: PostOffice, tournament: Tournament, group: Notice[]): Promise<void> {
  const { leases, server, signal } = office;
  const [{ attempt, progress }] = group;
  const messages = await channelPosts(server, tournament, group);
  const ids = group.map(({ id }) => id).join();
  for (let part = progress; part < messages.length; part++) {
    signal.throwIfAborted();
    if (!leases.holds(group[0])) return;
    const sending = { key: `${tournament.id} ${ids} ${part}`, isRepeat: attempt > 1 };
    await postInChannel(office, tournament, messages[part], sending);
    const isLast = part === messages.length - 1;
    if (!isLast) leases.settle(group, { outcome: 'working', progress: part + 1 });
  }
  leases.settle(group, { outcome: messages.length > 0 ? 'sent' : 'dropped' });
}

async function showCard(
  office: PostOffice,
  tournament: Tournament,
  group: Notice[],
): Promise<void> {
  const { messenger, leases, log } = office;
  if (tournament.card) {
    try {
      await messenger.edit(tournament.binding.channel, tournament.card, card(tournament));
      return leases.settle(group, { outcome: 'sent' });
    } catch (error) {
      const failure = failureOf(error);
      if (failure === 'temporary') return leases.settle(group, retryOf(error, group[0].attempt));
      if (failure !== 'message-gone') {
        log.warn({ tournament: tournament.id, ...loggable(error) }, 'The card was not edited.');
        return leases.settle(group, { outcome: 'dropped' });
      }
    }
  }
  const key = `${tournament.id} card after ${tournament.card}`;
  const isRepeat = group[0].attempt > 1;
  const id = await postInChannel(office, tournament, card(tournament), { key, isRepeat });
  leases.settle(group, { outcome: 'sent', card: id });
}

/** When the tournament's thread is locked, its parent channel takes the post. */
export async function postInChannel(
  { messenger }: PostOffice,
  { binding }: Tournament,
  message: Message,
  sending: Sending,
): Promise<string> {
  try {
    return await messenger.post(binding.channel, message, sending);
  } catch (error) {
    if (!binding.parentChannel || failureOf(error) !== 'thread-closed') throw error;
    return messenger.post(binding.parentChannel, message, sending);
  }
}

async function onRefusal(
  office: PostOffice,
  tournament: Tournament,
  { group, all }: { group: Notice[]; all: Notice[] },
  error: unknown,
): Promise<void> {
  const failure = failureOf(error);
  if (failure === 'temporary' || failure === 'throttled') throw error;
  office.log.warn({ tournament: tournament.id, ...loggable(error) }, 'Discord refused a post.');
  const [{ attempt, kind }] = group;
  const reason = REMEDIES[failure] ?? 'Discord refused a post';
  if (failure === 'no-permission' && attempt < PERMISSION_WAIT.attempts) {
    office.leases.settle(all, { outcome: 'retry', afterSeconds: PERMISSION_WAIT.seconds });
  } else {
    office.leases.settle(group, { outcome: 'undeliverable', reason });
  }
  if (attempt > 1 || GATHERED_KINDS.includes(kind)) return;
  await tellOrganiser(office, tournament, reason);
}

/** Once a round. `/tournament status` tells an organiser whose DMs are closed. */
async function tellOrganiser(
  { messenger, log }: PostOffice,
  tournament: Tournament,
  reason: string,
): Promise<void> {
  const { id, binding, rounds } = tournament;
  if (!binding.organiser) return;
  const title = titleOf(tournament, rounds.length > 0 ? `Round ${rounds.length}` : undefined);
  const content =
    `${title}: I can't post in ${channelMention(binding.channel)}: ${reason}. ` +
    'The tournament goes on, and players still get their DMs.';
  try {
    const sending = { key: `${id} ${content}`, isRepeat: true };
    await messenger.post(await messenger.openDm(binding.organiser), { content }, sending);
  } catch (error) {
    log.warn({ tournament: id, ...loggable(error) }, 'The organiser could not be told.');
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
