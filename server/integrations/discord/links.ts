/**
 * Which Discord account is which player. It is kept beside the log, so that it can be erased.
 *
 * A tournament's records: `member/PLAYER`, which holds a user's id.
 * In `members`: `USER/profile`, `USER/plays/TOURNAMENT` and `USER/organises/TOURNAMENT`.
 */
import type { PlayerId } from '../../../shared/types.ts';
import type { ChangedRecord, Store } from '../../store/store.ts';

/** The integration's name. */
export const DISCORD = 'discord';
export const MEMBERS = { collection: 'members' } as const;

export interface Link {
  tournament: string;
  player: PlayerId;
  at: number;
}

const PLAYER_PREFIX = 'member/';

export const playsKey = (user: string, tournament = ''): string => `${user}/plays/${tournament}`;
export const organisesKey = (user: string, tournament = ''): string =>
  `${user}/organises/${tournament}`;

export async function userOf(
  store: Store,
  tournament: string,
  player: PlayerId,
): Promise<string | null> {
  return (await store.record({ tournament }, PLAYER_PREFIX + player)) as string | null;
}

export async function usersIn(
  store: Store,
  tournament: string,
): Promise<{ player: PlayerId; user: string }[]> {
  const records = await store.records({ tournament }, PLAYER_PREFIX);
  return [...records].map(([key, user]) => ({
    player: key.slice(PLAYER_PREFIX.length),
    user: user as string,
  }));
}

export function linkRecords(user: string, link: Link): ChangedRecord[] {
  return [
    { key: PLAYER_PREFIX + link.player, value: user },
    { ...MEMBERS, key: playsKey(user, link.tournament), value: link },
  ];
}

export async function unlinkRecords(
  store: Store,
  tournament: string,
  player: PlayerId,
): Promise<ChangedRecord[]> {
  const user = await userOf(store, tournament, player);
  if (user === null) return [];
  return [
    { key: PLAYER_PREFIX + player, value: null },
    { ...MEMBERS, key: playsKey(user, tournament), value: null },
  ];
}

export async function eraseMemberRecords(store: Store, keys: string[]): Promise<void> {
  const erasures = keys.map((key) => ({ key, value: null }));
  if (erasures.length > 0) await store.writeRecords(MEMBERS, erasures);
}
