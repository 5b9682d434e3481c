import type { Board, PlayerId, Rules, Snapshot } from '../../../shared/index.ts';
import { roster } from '../common/roster.ts';

/** @example count(1, 'board') // '1 board' */
export function count(number: number, one: string, many = `${one}s`): string {
  return `${number} ${number === 1 ? one : many}`;
}

/** @example listed([3, 7, 9, 12], 2) // '3, 7 and 2 more' */
export function listed(items: (string | number)[], most = 8): string {
  const shown =
    items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return new Intl.ListFormat('en-GB').format(shown.map(String));
}

export function nameOf(snapshot: Snapshot, id: PlayerId): string {
  return roster(snapshot).get(id)?.name ?? 'A removed player';
}

export function pairOf(snapshot: Snapshot, { white, black }: Board): string {
  return `${nameOf(snapshot, white)} – ${nameOf(snapshot, black)}`;
}

/** Names hold commas, so semicolons part them. */
export function namesOf(snapshot: Snapshot, ids: PlayerId[], most = 8): string {
  const names = ids.slice(0, most).map((id) => nameOf(snapshot, id));
  return names.join('; ') + (ids.length > most ? `; and ${ids.length - most} more` : '');
}

export const EDITIONS: Record<Rules, string> = {
  2012: '2012 edition',
  2017: '2017 edition',
  2026: '2026 edition',
};
