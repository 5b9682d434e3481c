import { type REST, userMention } from 'discord.js';
import type { Notice } from '../../../shared/index.ts';
import { loggable } from '../log.ts';
import { directMessage } from '../messages/posts.ts';
import type { Server } from '../server.ts';
import type { Message } from '../text/message.ts';
import { type Link, loadTournament, type Tournament } from '../tournament.ts';
import { postInChannel } from './channel-lane.ts';
import { type Failure, failureOf } from './failures.ts';
import type { Lane, PostOffice } from './lane.ts';
import type { Outcome } from './leases.ts';
import type { Sending } from './messenger.ts';
import { Pace } from './pace.ts';

/** Together they leave room under Discord's 50 requests a second for the posts in channels. */
const DMS_PER_SECOND = 25;
const OPENINGS_PER_SECOND = 10;
/** How long one reading of a tournament serves the DMs that are queued behind it. */
const FRESH_MS = 2000;

const REASONS: Partial<Record<Failure, string>> = {
  'dms-closed': 'DMs are closed',
  'no-shared-server': 'left the server, or DMs are closed',
};

interface Letter {
  tournament: Tournament;
  link: Link;
  message: Message;
  sending: Sending;
}

export function directLane(office: PostOffice, rest: REST): Lane {
  const { leases, messenger, signal } = office;
  const sendings = new Pace(DMS_PER_SECOND);
  const openings = new Pace(OPENINGS_PER_SECOND);
  const read = recentReadings(office.server);
  rest.on('response', (_, { status }) => {
    if (status === 429) for (const pace of [sendings, openings]) pace.slowDown();
  });

  async function compose(notice: Notice): Promise<Letter | null> {
    const tournament = await read(notice);
    const link = tournament.links.get(notice.player ?? '');
    const message = leases.holds(notice) && directMessage(tournament, notice);
    if (!link || !message) return null;
    const sending = { key: `${tournament.id} ${notice.id}`, isRepeat: notice.attempt > 1 };
    return { tournament, link, message, sending };
  }

  async function send(notice: Notice, { user, dmChannel: known }: Link): Promise<Outcome> {
    if (!known) await openings.turn(signal);
    // A repeat takes two requests: it first looks whether the earlier try arrived.
    if (notice.attempt > 1) await sendings.turn(signal);
    await sendings.turn(signal);
    // A turn can be long in coming, and the pairing or the player's wishes may have changed.
    const letter = await compose(notice);
    if (!letter?.link.notify) return { outcome: 'dropped' };
    const dmChannel = known ?? (await messenger.openDm(user));
    try {
      await messenger.post(dmChannel, letter.message, letter.sending);
      return { outcome: 'sent', dmChannel };
    } catch (error) {
      // A channel that was opened under another Discord application is of no use to this one.
      const isStale = known && ['channel-gone', 'no-permission'].includes(failureOf(error));
      if (isStale) return send(notice, { ...letter.link, dmChannel: null });
      throw error;
    }
  }

  async function sendOrGiveUp(notice: Notice, link: Link): Promise<Outcome> {
    try {
      return await send(notice, link);
    } catch (error) {
      const failure = failureOf(error);
      if (failure === 'throttled') for (const pace of [sendings, openings]) pace.pause();
      if (failure === 'throttled' || failure === 'temporary') throw error;
      if (!REASONS[failure]) office.log.warn(loggable(error), 'Discord refused a DM.');
      return { outcome: 'undeliverable', reason: REASONS[failure] ?? 'Discord refused the DM' };
    }
  }

  return {
    name: 'direct',
    batch: 25,
    jobsAtOnce: 25,
    jobsOf: (notices) => notices.map((notice) => [notice]),
    async deliver([notice]) {
      const letter = await compose(notice);
      const outcome: Outcome = letter?.link.notify
        ? await sendOrGiveUp(notice, letter.link)
        : { outcome: 'dropped' };
      if (letter && notice.kind === 'claim' && outcome.outcome !== 'sent') {
        return leases.settle([notice], await askInChannel(office, await compose(notice)));
      }
      leases.settle([notice], outcome);
    },
  };
}

/** A report counts unless the opponent objects, so they must hear of it even without DMs. */
async function askInChannel(office: PostOffice, letter: Letter | null): Promise<Outcome> {
  if (!letter) return { outcome: 'dropped' };
  const { tournament, link, message, sending } = letter;
  const content = `${userMention(link.user)} ${message.content}`;
  try {
    await postInChannel(office, tournament, { ...message, content, ping: true }, sending);
    return { outcome: 'sent' };
  } catch (error) {
    if (failureOf(error) === 'temporary') throw error;
    return { outcome: 'undeliverable', reason: 'Discord refused both a DM and a post' };
  }
}

/** A round's DMs share one reading, as long as it is recent and includes what they tell of. */
function recentReadings(server: Server): (notice: Notice) => Promise<Tournament> {
  const readings = new Map<string, Promise<Tournament>>();

  function readAnew(id: string): Promise<Tournament> {
    const reading = loadTournament(server, id);
    const expire = (): unknown => readings.get(id) === reading && readings.delete(id);
    readings.set(id, reading);
    reading.then(() => setTimeout(expire, FRESH_MS).unref(), expire);
    return reading;
  }

  return async ({ tournament: id, seq }) => {
    const reading = readings.get(id) ?? readAnew(id);
    if ((await reading).seq >= seq) return reading;
    const newer = readings.get(id);
    return newer && newer !== reading && (await newer).seq >= seq ? newer : readAnew(id);
  };
}
