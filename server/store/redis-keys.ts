import { randomUUID } from 'node:crypto';
import type { Listing, RecordOwner } from './store.ts';
import { readShelfPlace, shelfPlace } from './stored-form.ts';

export const FORMAT_KEY = 'upfloat:format';
/** A sorted set of `shelfMember`s, all with one score, so that they sort as text. */
export const SHELVES_KEY = 'upfloat:shelves';
/** A sorted set of tournaments by due time. */
export const DUE_KEY = 'upfloat:due';

/** A stream whose entry `N-0` is the tournament's Nth. */
export function logKey(tournament: string): string {
  return `${ownerPrefix({ tournament })}:log`;
}

/** Holds the tournament's `shelfMember`. */
export function listingKey(tournament: string): string {
  return `${ownerPrefix({ tournament })}:listing`;
}

export function recordKeys(owner: RecordOwner): [values: string, index: string] {
  return [`${ownerPrefix(owner)}:records`, `${ownerPrefix(owner)}:record-keys`];
}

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

export function shelfMember(tournament: string, { shelf, order, summary }: Listing): string {
  return [shelf, shelfPlace(order, tournament), JSON.stringify(summary)].join('\n');
}

export function splitShelfMember(member: string): {
  shelf: string;
  place: string;
  summary: string;
} {
  const [shelf, place, summary] = member.split('\n');
  return { shelf, place, summary };
}

export function readShelfMember(member: string): Listing {
  const { shelf, place, summary } = splitShelfMember(member);
  return { shelf, order: readShelfPlace(place).order, summary: JSON.parse(summary) };
}
