/** How notices are stored until a bot has sent them. They name players, never Discord accounts. */
import type { ChangedRecord } from '../store/store.ts';
import type { Owed } from '../tournament/notices.ts';

export const NOTICES = { collection: 'notices' } as const;

/** Kept apart from its notice, so that it still holds when a newer one takes that one's place. */
export interface Lease {
  seq: number;
  attempt: number;
  progress: number;
  seconds: number;
  until: number;
  /** No bot holds it: it waits to be tried again. */
  resting: boolean;
}

export function addressOf({
  lane,
  tournament,
  topic,
}: Pick<Owed, 'lane' | 'tournament' | 'topic'>): string {
  return `${lane}/${tournament}/${topic}`;
}

export const owedKey = (address: string): string => `${address}#owed`;
export const leaseKey = (address: string): string => `${address}#lease`;

export function owedRecord(owed: Owed): ChangedRecord {
  return { ...NOTICES, key: owedKey(addressOf(owed)), value: owed };
}
