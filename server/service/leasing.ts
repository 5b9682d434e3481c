/** Hands out the notices that are owed, each to one bot at a time. */
import type { Checked } from '../../shared/route-types.ts';
import type { Notice } from '../../shared/types.ts';
import type { RecordWrite, Store } from '../store/store.ts';
import { after } from '../tournament/after.ts';
import { type Owed, stillApplies } from '../tournament/notices.ts';
import { addressOf, type Lease, leaseKey, NOTICES, owedKey } from './notice-records.ts';
import type { Tournaments } from './tournaments.ts';

type LeaseRequest = Checked<'leaseNotices'>['body'];

interface Waiting {
  owed: Owed;
  lease: Lease | null;
}

export async function leaseNotices(
  { store, tournaments }: { store: Store; tournaments: Tournaments },
  { lane, limit, seconds }: LeaseRequest,
): Promise<Notice[]> {
  const queues: Waiting[][] = [];
  for (const [id, all] of await waitingByTournament(store, lane)) {
    const free = lane === 'channel' ? freeInChannel(all) : await freeDirect(store, all);
    if (free.length === 0) continue;
    const state = await tournaments.find(id);
    const applies = ({ owed }: Waiting): boolean => state !== null && stillApplies(owed, state);
    const outdated = free.filter((notice) => !applies(notice));
    if (outdated.length > 0) await store.writeRecords(NOTICES, outdated.flatMap(erasure));
    queues.push(free.filter(applies));
  }
  const batches = shareOut(queues, limit).map(async (batch) => {
    const leases = batch.map((notice) => nextLease(notice, seconds));
    const writes = batch.flatMap(({ owed, lease }, index) => [
      { key: owedKey(addressOf(owed)), value: owed, expected: owed },
      { key: leaseKey(addressOf(owed)), value: leases[index], expected: lease },
    ]);
    if (!(await store.writeRecords(NOTICES, writes))) return [];
    return batch.map(({ owed }, index) => toNotice(owed, leases[index]));
  });
  return (await Promise.all(batches)).flat();
}

async function waitingByTournament(store: Store, lane: string): Promise<Map<string, Waiting[]>> {
  const records = await store.records(NOTICES, `${lane}/`);
  const queues = new Map<string, Waiting[]>();
  const owed = [...records].flatMap(([key, value]) =>
    key.endsWith(owedKey('')) ? (value as Owed) : [],
  );
  for (const notice of owed.sort((a, b) => a.seq - b.seq || a.place - b.place)) {
    const lease = (records.get(leaseKey(addressOf(notice))) ?? null) as Lease | null;
    if (!queues.has(notice.tournament)) queues.set(notice.tournament, []);
    queues.get(notice.tournament)?.push({ owed: notice, lease });
  }
  return queues;
}

function isFree({ lease }: Waiting): boolean {
  return lease === null || lease.until <= Date.now();
}

/** A channel's posts go in order, so by one bot at a time. A card that failed holds up nothing. */
function freeInChannel(all: Waiting[]): Waiting[] {
  const isAside = ({ owed, lease }: Waiting): boolean => owed.kind === 'card' && !!lease?.resting;
  return all.every((notice) => isFree(notice) || isAside(notice)) ? all.filter(isFree) : [];
}

/** Players are told of a round once its post in the channel has begun, or has been tried. */
async function freeDirect(store: Store, all: Waiting[]): Promise<Waiting[]> {
  const free = all.filter(isFree);
  const pairing = free.findLast(({ owed }) => owed.kind === 'pairing')?.owed;
  if (!pairing) return free;
  const post = addressOf({ ...pairing, lane: 'channel', topic: `round/${pairing.round}` });
  if (!(await store.record(NOTICES, owedKey(post)))) return free;
  const lease = (await store.record(NOTICES, leaseKey(post))) as Lease | null;
  if (lease && (lease.progress > 0 || lease.resting || lease.attempt > 1)) return free;
  return free.filter(({ owed }) => owed.kind !== 'pairing' || owed.round !== pairing.round);
}

/** In turns, so that a round of a thousand players does not hold up a club's. */
function shareOut(queues: Waiting[][], limit: number): Waiting[][] {
  const shares = queues.map(() => 0);
  let left = Math.min(limit, queues.flat().length);
  for (let turn = 0; left > 0; turn = (turn + 1) % queues.length) {
    if (shares[turn] === queues[turn].length) continue;
    shares[turn]++;
    left--;
  }
  return queues.map((queue, index) => queue.slice(0, shares[index])).filter(({ length }) => length);
}

function erasure({ owed, lease }: Waiting): RecordWrite[] {
  return [
    { key: owedKey(addressOf(owed)), value: null, expected: owed },
    { key: leaseKey(addressOf(owed)), value: null, expected: lease },
  ];
}

function nextLease({ owed: { seq }, lease }: Waiting, seconds: number): Lease {
  const { attempt, progress } = lease?.seq === seq ? lease : { attempt: 0, progress: 0 };
  const until = after(Date.now(), seconds);
  return { seq, attempt: attempt + 1, progress, seconds, until, resting: false };
}

function toNotice(owed: Owed, { attempt, progress }: Lease): Notice {
  const { topic: _, place: __, ...notice } = owed;
  return { id: `${addressOf(owed)}@${owed.seq}`, ...notice, attempt, progress };
}
