/**
 * Lichess's limits count for an address, so they are kept for the whole deployment, in the
 * collection `lichess-limits`: whose `turn` it is to call, a `pause`, and what has been `spent`.
 */
import type { Validated } from '../../../shared/route-types.ts';
import type { Store } from '../../store/store.ts';
import { Refusal } from '../../tournament/refusal.ts';
import { addSeconds } from '../../tournament/settings.ts';

const LIMITS = { collection: 'lichess-limits' } as const;

const TURN_MS = 5000;
/** A turn is renewed no more often, since each renewal is a write. */
export const RENEWAL_MS = 1500;

type Request = Validated<'takeAllowance'>['body'];

/** A little under Lichess's own: 500 challenges in ten minutes, 6,000 names, and 90,000 a day. */
const ALLOWANCES: Record<Request['kind'], { count: number; seconds: number }[]> = {
  challenges: [{ count: 490, seconds: 600 }],
  names: [
    { count: 5700, seconds: 600 },
    { count: 85_000, seconds: 86_400 },
  ],
};
/** What is spent counts as spent at the end of its minute. */
const MINUTE_MS = 60_000;

interface Turn {
  runner: string;
  until: number;
}

type Spent = [until: number, count: number][];

/** Takes the turn or keeps it. Answers for how many seconds it is held: 0 if it is another's. */
export async function takeTurn(store: Store, runner: string): Promise<number> {
  const turn = (await store.record(LIMITS, 'turn')) as Turn | null;
  const left = turn ? turn.until - Date.now() : 0;
  // One that is too long has seen the clock put back.
  const isHeld = left > 0 && left <= 2 * TURN_MS;
  if (isHeld && turn?.runner !== runner) return 0;
  if (isHeld && left > TURN_MS - RENEWAL_MS / 2) return left / 1000;
  const value: Turn = { runner, until: Date.now() + TURN_MS };
  const isTaken = await store.writeRecords(LIMITS, [{ key: 'turn', value, expected: turn }]);
  return isTaken ? Math.max(0, value.until - Date.now()) / 1000 : 0;
}

export async function pausedUntil(store: Store): Promise<number | null> {
  const until = (await store.record(LIMITS, 'pause')) as number | null;
  return until !== null && until > Date.now() ? until : null;
}

export async function pause(store: Store, seconds: number): Promise<void> {
  const value = Math.max(addSeconds(Date.now(), seconds), (await pausedUntil(store)) ?? 0);
  await store.writeRecords(LIMITS, [{ key: 'pause', value }]);
}

/** Counts the requests if they fit, and answers 0. Otherwise it answers the seconds until they do. */
export async function takeAllowance(
  store: Store,
  { runner, kind, count }: Request,
): Promise<number> {
  const key = `spent/${kind}`;
  for (;;) {
    if ((await takeTurn(store, runner)) === 0) {
      throw new Refusal('conflict', 'Another runner has the turn to call Lichess.');
    }
    const now = Date.now();
    const expected = (await store.record(LIMITS, key)) as Spent | null;
    const windows = ALLOWANCES[kind];
    const longest = Math.max(...windows.map(({ seconds }) => seconds));
    const spent = (expected ?? []).filter(([until]) => addSeconds(until, longest) > now);
    const freeAt = Math.max(
      ...windows.map((it) => addSeconds(lastOverLimit(spent, it.count - count), it.seconds)),
    );
    if (freeAt > now) return (freeAt - now) / 1000;
    const value = withCount(spent, Math.ceil(now / MINUTE_MS) * MINUTE_MS, count);
    if (await store.writeRecords(LIMITS, [{ key, value, expected }])) return 0;
  }
}

/** The latest minute that must be forgotten before no more than `limit` are left; 0 for none. */
function lastOverLimit(spent: Spent, limit: number): number {
  let total = 0;
  for (const [until, count] of spent.toReversed()) {
    total += count;
    if (total > limit) return until;
  }
  return 0;
}

function withCount(spent: Spent, until: number, count: number): Spent {
  const last = spent.at(-1);
  return last?.[0] === until
    ? spent.with(-1, [until, last[1] + count])
    : [...spent, [until, count]];
}
