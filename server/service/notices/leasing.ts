/** Hands out an integration's notices, each to one of its clients at a time. */
import type { Validated } from '../../../shared/route-types.ts';
import type * as Wire from '../../../shared/types.ts';
import type { RecordOwner, RecordWrite, Store } from '../../store/store.ts';
import { linkAwaiter } from '../../tournament/online-notices.ts';
import { addSeconds } from '../../tournament/settings.ts';
import { findGame, type State } from '../../tournament/state.ts';
import { stillApplies } from '../../tournament/waiting-notices.ts';
import type { Tournaments } from '../tournaments.ts';
import {
  addressOf,
  type Lane,
  type Lease,
  laneOf,
  leaseKey,
  noticeKey,
  queueOf,
  readNotice,
  type StoredNotice,
  wireKindOf,
} from './records.ts';

export type LeaseRequest = Validated<'leaseNotices'>['body'];

interface Waiting {
  address: string;
  stored: StoredNotice;
  lease: Lease | null;
}

interface Backlog {
  state: State;
  waiting: Waiting[];
}

export async function leaseNotices(
  { store, tournaments }: { store: Store; tournaments: Tournaments },
  integration: string,
  { lane, limit, seconds }: LeaseRequest,
): Promise<Wire.Notice[]> {
  const queue = queueOf(integration);
  const backlogs: Backlog[] = [];
  for (const [id, all] of await waitingByTournament(store, queue, lane)) {
    const free = lane === 'channel' ? freeInChannel(all) : await freeDirect(store, queue, all);
    if (free.length === 0) continue;
    const addresses = free.map(({ address }) => address);
    const state = await tournaments.returnLostTime(id, addresses);
    const current = new Set(state ? currentOf(free, state) : []);
    const outdated = free.filter((notice) => !current.has(notice));
    if (outdated.length > 0) await store.writeRecords(queue, outdated.flatMap(erasure));
    if (!state) continue;
    const awaitsLink = linkAwaiter(state, Date.now());
    const isReady = (it: Waiting): boolean =>
      current.has(it) && !awaitsLink(readNotice(it.stored, state));
    backlogs.push({ state, waiting: free.filter(isReady) });
  }
  const batches = shareOut(backlogs, limit).map(async ({ state, waiting }) => {
    const leases = waiting.map((notice) => nextLease(notice, seconds));
    const writes = waiting.flatMap(({ address, stored, lease }, index) => [
      { key: noticeKey(address), value: stored, expected: stored },
      { key: leaseKey(address), value: leases[index], expected: lease },
    ]);
    if (!(await store.writeRecords(queue, writes))) return [];
    return waiting.map((notice, index) => noticeView(notice, leases[index], state));
  });
  return (await Promise.all(batches)).flat();
}

async function waitingByTournament(
  store: Store,
  queue: RecordOwner,
  lane: Lane,
): Promise<Map<string, Waiting[]>> {
  const records = await store.records(queue, `${lane}/`);
  const suffix = noticeKey('');
  const all = [...records].flatMap(([key, stored]): Waiting[] => {
    if (!key.endsWith(suffix)) return [];
    const address = key.slice(0, -suffix.length);
    const lease = (records.get(leaseKey(address)) ?? null) as Lease | null;
    return [{ address, stored: stored as StoredNotice, lease }];
  });
  all.sort(({ stored: a }, { stored: b }) => a.seq - b.seq || a.place - b.place);
  const groups = new Map<string, Waiting[]>();
  for (const waiting of all) {
    const { tournament } = waiting.stored;
    if (!groups.has(tournament)) groups.set(tournament, []);
    groups.get(tournament)?.push(waiting);
  }
  return groups;
}

/**
 * Those that are still true, and have not been replaced. The store does the replacing, except for a
 * notice of format 1, whose address has its board where a later one has its game.
 */
function currentOf(notices: Waiting[], state: State): Waiting[] {
  const latest = new Map<string, Waiting>();
  for (const waiting of notices) {
    const notice = readNotice(waiting.stored, state);
    if (stillApplies(notice, state)) latest.set(addressOf(notice), waiting);
  }
  return [...latest.values()];
}

function isFree({ lease }: Waiting): boolean {
  return lease === null || lease.until <= Date.now();
}

/** A channel's notices go in order, so to one client at a time. A failed overview holds up none. */
function freeInChannel(all: Waiting[]): Waiting[] {
  const isSetAside = ({ stored, lease }: Waiting): boolean =>
    wireKindOf(stored) === 'card' && !!lease?.resting;
  return all.every((notice) => isFree(notice) || isSetAside(notice)) ? all.filter(isFree) : [];
}

/** Players are told of a round once its notice to the channel has begun, or has been tried. */
async function freeDirect(store: Store, queue: RecordOwner, all: Waiting[]): Promise<Waiting[]> {
  const free = all.filter(isFree);
  const pairing = free.findLast(({ stored }) => stored.kind === 'pairing')?.stored;
  if (!pairing) return free;
  const { tournament, seq, round } = pairing;
  const post = addressOf({ tournament, seq, kind: 'round', round });
  if (!(await store.record(queue, noticeKey(post)))) return free;
  const lease = (await store.record(queue, leaseKey(post))) as Lease | null;
  if (lease && (lease.progress > 0 || lease.resting || lease.attempt > 1)) return free;
  return free.filter(({ stored }) => stored.kind !== 'pairing' || stored.round !== round);
}

/** In turns, so that a round of a thousand players does not hold up a club's. */
function shareOut(backlogs: Backlog[], limit: number): Backlog[] {
  const shares = backlogs.map(() => 0);
  let left = Math.min(limit, backlogs.flatMap(({ waiting }) => waiting).length);
  for (let turn = 0; left > 0; turn = (turn + 1) % backlogs.length) {
    if (shares[turn] === backlogs[turn].waiting.length) continue;
    shares[turn]++;
    left--;
  }
  return backlogs
    .map(({ state, waiting }, index) => ({ state, waiting: waiting.slice(0, shares[index]) }))
    .filter(({ waiting }) => waiting.length > 0);
}

function erasure({ address, stored, lease }: Waiting): RecordWrite[] {
  return [
    { key: noticeKey(address), value: null, expected: stored },
    { key: leaseKey(address), value: null, expected: lease },
  ];
}

function nextLease({ stored: { seq }, lease }: Waiting, seconds: number): Lease {
  const { attempt, progress } = lease?.seq === seq ? lease : { attempt: 0, progress: 0 };
  const until = addSeconds(Date.now(), seconds);
  return { seq, attempt: attempt + 1, progress, seconds, until, resting: false };
}

/** It names the board that its game is on now. */
function noticeView({ address, stored }: Waiting, lease: Lease, state: State): Wire.Notice {
  const notice = readNotice(stored, state);
  const { tournament, seq, round, game, to, about, changed, players } = notice;
  return {
    id: `${address}@${seq}`,
    tournament,
    seq,
    lane: laneOf(notice),
    kind: wireKindOf(notice),
    round,
    board: round && game ? findGame(state.rounds[round - 1], game)?.board : undefined,
    player: to ?? about,
    changed,
    players,
    attempt: lease.attempt,
    progress: lease.progress,
  };
}
