import { userMention } from 'discord.js';
import type { Notice } from '../../../shared/index.ts';
import { errorFields } from '../errors.ts';
import { directMessage } from '../messages/notices.ts';
import type { Server } from '../server.ts';
import type { Message } from '../text/message.ts';
import { type LinkedMember, loadTournament, type Tournament } from '../tournament.ts';
import { postInChannel } from './channel-lane.ts';
import { Departures } from './departures.ts';
import { classifyError, dmCause } from './failures.ts';
import type { DeliveryDependencies, Lane } from './lane.ts';
import type { DeliveryOutcome } from './leases.ts';
import { type PostOptions, postOptionsFor } from './messenger.ts';
import { RateLimiter } from './rate-limiter.ts';

/** Together they leave room under Discord's 50 requests a second for the posts in channels. */
const DMS_PER_SECOND = 25;
const NEW_DM_CHANNELS_PER_SECOND = 10;
/** How long a loaded tournament is reused for the DMs in the queue. */
const CACHE_MS = 2000;
/** These decide a game, so the player must hear of them even without DMs. */
const ASKED_IN_CHANNEL: Notice['kind'][] = ['claim', 'report-withdrawn', 'opponent-left'];
/** These go to a player who is awaited, and who may have left the Discord server. */
const AWAITING_PLAYER: Notice['kind'][] = ['pairing', 'reminder', 'claim'];

interface PreparedDm {
  tournament: Tournament;
  member: LinkedMember;
  message: Message;
  postOptions: PostOptions;
}

export function directLane(dependencies: DeliveryDependencies): Lane {
  const { connection, leases, messenger, signal } = dependencies;
  const sendLimiter = new RateLimiter(DMS_PER_SECOND);
  const openLimiter = new RateLimiter(NEW_DM_CHANNELS_PER_SECOND);
  const departures = new Departures(dependencies);
  const tournamentFor = createTournamentCache(dependencies.server);
  connection.rest.on('response', (_, { status }) => {
    if (status === 429) for (const limiter of [sendLimiter, openLimiter]) limiter.slowDown();
  });

  async function prepare(notice: Notice): Promise<PreparedDm | null> {
    const tournament = await tournamentFor(notice);
    const member = tournament.membersByPlayer.get(notice.player ?? '');
    const message = leases.holds(notice) && directMessage(tournament, notice);
    if (!member || !message) return null;
    const postOptions = postOptionsFor(dependencies.server, notice, notice.id);
    return { tournament, member, message, postOptions };
  }

  async function send(
    notice: Notice,
    { user, dmChannel: knownChannel }: LinkedMember,
  ): Promise<DeliveryOutcome> {
    if (!knownChannel) await openLimiter.wait(signal);
    // A repeat takes two requests: it first looks whether the earlier try arrived.
    if (notice.attempt > 1) await sendLimiter.wait(signal);
    await sendLimiter.wait(signal);
    // During a long wait, the pairing or the player's settings may have changed.
    const dm = await prepare(notice);
    if (!dm?.member.notify) return { outcome: 'dropped' };
    const dmChannel = knownChannel ?? (await messenger.openDm(user));
    try {
      await messenger.post(dmChannel, dm.message, dm.postOptions);
      return { outcome: 'sent', dmChannel };
    } catch (error) {
      // A channel that was opened under another Discord application is of no use to this one.
      const isStale =
        knownChannel &&
        ['channel-gone', 'no-access', 'no-permission'].includes(classifyError(error));
      if (isStale) return send(notice, { ...dm.member, dmChannel: null });
      throw error;
    }
  }

  async function sendOrGiveUp(notice: Notice, member: LinkedMember): Promise<DeliveryOutcome> {
    try {
      return await send(notice, member);
    } catch (error) {
      const failure = classifyError(error);
      if (failure === 'throttled')
        for (const limiter of [sendLimiter, openLimiter]) limiter.pause();
      if (failure === 'throttled' || failure === 'transient') throw error;
      const cause = dmCause(failure);
      if (cause === 'dm-refused')
        dependencies.logger.warn(errorFields(error), 'Discord refused a DM.');
      return { outcome: 'undeliverable', cause };
    }
  }

  return {
    name: 'direct',
    batchSize: 25,
    // Two batches, so that the next is ready when one runs out.
    concurrency: 50,
    groupIntoJobs: (notices) => notices.map((notice) => [notice]),
    async deliver([notice]) {
      const dm = await prepare(notice);
      const outcome: DeliveryOutcome = dm?.member.notify
        ? await sendOrGiveUp(notice, dm.member)
        : { outcome: 'dropped' };
      if (!dm || outcome.outcome === 'sent') return leases.settle([notice], outcome);

      if (AWAITING_PLAYER.includes(notice.kind)) departures.check(dm.tournament, dm.member);
      if (ASKED_IN_CHANNEL.includes(notice.kind)) {
        return leases.settle([notice], await askInChannel(dependencies, await prepare(notice)));
      }
      leases.settle([notice], outcome);
    },
  };
}

async function askInChannel(
  dependencies: DeliveryDependencies,
  dm: PreparedDm | null,
): Promise<DeliveryOutcome> {
  if (!dm) return { outcome: 'dropped' };
  const { tournament, member, message, postOptions } = dm;
  const content = `${userMention(member.user)} ${message.content}`;
  try {
    await postInChannel(dependencies, tournament, { ...message, content, ping: true }, postOptions);
    return { outcome: 'sent' };
  } catch (error) {
    if (classifyError(error) === 'transient') throw error;
    return { outcome: 'undeliverable', cause: 'dm-and-post-refused' };
  }
}

/** A round's DMs share one copy of the tournament, if it is recent and no older than the notice. */
function createTournamentCache(server: Server): (notice: Notice) => Promise<Tournament> {
  const cache = new Map<string, Promise<Tournament>>();

  function reload(id: string): Promise<Tournament> {
    const loading = loadTournament(server, id);
    const expire = (): unknown => cache.get(id) === loading && cache.delete(id);
    cache.set(id, loading);
    loading.then(() => setTimeout(expire, CACHE_MS).unref(), expire);
    return loading;
  }

  return async ({ tournament: id, seq }) => {
    const loading = cache.get(id) ?? reload(id);
    if ((await loading).seq >= seq) return loading;
    const newer = cache.get(id);
    return newer && newer !== loading && (await newer).seq >= seq ? newer : reload(id);
  };
}
