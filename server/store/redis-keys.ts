import { randomUUID } from 'node:crypto';
import { makeSortKey, parseSortKey } from './serialization.ts';
import type { Listing, RecordOwner } from './store.ts';

export const FORMAT_KEY = 'upfloat:format';
/** A sorted set of shelf members, all with one score, so that they sort as text. */
export const SHELVES_KEY = 'upfloat:shelves';
/** A sorted set of tournaments by due time. */
export const DUE_KEY = 'upfloat:due';
/** It never exists. */
export const HEALTH_KEY = 'upfloat:health';

/** A stream whose entry `N-0` is the tournament's Nth. */
export function logKey(tournament: string): string {
  return `${ownerPrefix({ tournament })}:log`;
}

/** Holds the tournament's shelf member. */
export function listingKey(tournament: string): string {
  return `${ownerPrefix({ tournament })}:listing`;
}

export function recordKeys(owner: RecordOwner): [values: string, index: string] {
  return [`${ownerPrefix(owner)}:records`, `${ownerPrefix(owner)}:record-keys`];
}

export function passingKey(topic: string): string {
  return `upfloat:passing:{${topic}}`;
}

/** A write leaves a receipt for a minute, so that it is not applied again if it is resent. */
export function newReceiptKey(owner: RecordOwner): string {
  return `${ownerPrefix(owner)}:receipt:${randomUUID()}`;
}

/** The name between the braces of a key, which are Redis's hash tag. */
export function ownerOfKey(key: string): string {
  return key.slice(key.indexOf('{') + 1, key.lastIndexOf('}'));
}

function ownerPrefix(owner: RecordOwner): string {
  return 'tournament' in owner
    ? `upfloat:tournament:{${owner.tournament}}`
    : `upfloat:collection:{${owner.collection}}`;
}

export function makeShelfMember(tournament: string, { shelf, order, summary }: Listing): string {
  return [shelf, makeSortKey(order, tournament), JSON.stringify(summary)].join('\n');
}

export function splitShelfMember(member: string): {
  shelf: string;
  sortKey: string;
  summary: string;
} {
  const [shelf, sortKey, summary] = member.split('\n');
  return { shelf, sortKey, summary };
}

export function parseShelfMember(member: string): Listing {
  const { shelf, sortKey, summary } = splitShelfMember(member);
  return { shelf, order: parseSortKey(sortKey).order, summary: JSON.parse(summary) };
}
