/**
 * How notices are stored until they are delivered: a collection for each integration, and in it a
 * notice and its lease under one address. They name players, never accounts.
 */
import type * as Wire from '../../../shared/types.ts';
import type { ChangedRecord } from '../../store/store.ts';
import { type Format1Notice, noticeFromFormat1 } from '../../tournament/log/format-1.ts';
import type { Notice } from '../../tournament/notices.ts';
import type { State } from '../../tournament/state.ts';

export type Lane = Wire.Notice['lane'];
export const LANES: Lane[] = ['channel', 'direct'];

export type StoredNotice = Notice | Format1Notice;

/** Kept apart from its notice, so that it still holds when a newer one takes that one's place. */
export interface Lease {
  seq: number;
  attempt: number;
  progress: number;
  seconds: number;
  until: number;
  /** No client holds it: it waits to be tried again. */
  resting: boolean;
}

/** Format 1 had one queue, which needed no name. */
const UNNAMED_QUEUE = 'discord';

export function queueOf(integration: string): { collection: string } {
  return { collection: integration === UNNAMED_QUEUE ? 'notices' : `notices-${integration}` };
}

export function readNotice(stored: StoredNotice, state: State): Notice {
  return 'lane' in stored ? noticeFromFormat1(stored, state) : stored;
}

export function laneOf({ to }: Pick<Notice, 'to'>): Lane {
  return to ? 'direct' : 'channel';
}

/** The API calls the overview a card, after the message that shows it. */
export function wireKindOf({ kind }: Pick<StoredNotice, 'kind'>): Wire.Notice['kind'] {
  return kind === 'overview' ? 'card' : kind;
}

/** A later notice replaces one that still waits at the same address. */
export function addressOf(
  notice: Pick<
    Notice,
    'tournament' | 'seq' | 'kind' | 'round' | 'to' | 'about' | 'game' | 'players'
  >,
): string {
  const { tournament, seq, round, to, about, game, players } = notice;
  // An amendment names only some players, so it must not take the place of the round's notice.
  const topic = [wireKindOf(notice), round, to ?? about ?? game, players && seq];
  return [laneOf(notice), tournament, ...topic].filter((part) => part !== undefined).join('/');
}

export const noticeKey = (address: string): string => `${address}#owed`;
export const leaseKey = (address: string): string => `${address}#lease`;

export function noticeRecord(notice: Notice): ChangedRecord {
  return { ...queueOf(notice.integration), key: noticeKey(addressOf(notice)), value: notice };
}
