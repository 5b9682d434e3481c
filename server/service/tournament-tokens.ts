/** The tokens of a tournament's arbiters and players. Their hashes are kept beside the log. */
import { LIMITS } from '../../shared/limits.ts';
import type { PlayerId } from '../../shared/types.ts';
import type { ChangedRecord, Store } from '../store/store.ts';
import { hashToken, matchesHash, newToken } from '../tokens.ts';

export type Holder = { role: 'arbiter' } | { role: 'player'; player: PlayerId };

export interface Issued {
  token: string;
  record: ChangedRecord;
}

const ARBITERS = 'tokens/arbiters';

export function playerTokenKey(player: PlayerId): string {
  return `tokens/${player}`;
}

export async function arbiterHashes(store: Store, tournament: string): Promise<string[]> {
  return ((await store.record({ tournament }, ARBITERS)) ?? []) as string[];
}

/** At the limit the second oldest gives way: the first is the organiser's own. */
export function newArbiterToken(kept: string[] = []): Issued {
  const token = newToken();
  const hashes = kept.length < LIMITS.arbiterTokens ? kept : kept.toSpliced(1, 1);
  return { token, record: { key: ARBITERS, value: [...hashes, hashToken(token)] } };
}

/** It begins with the player's id, which says where its hash is kept. */
export function newPlayerToken(player: PlayerId): Issued {
  const token = `${player}.${newToken()}`;
  return { token, record: { key: playerTokenKey(player), value: [hashToken(token)] } };
}

export async function holderOf(
  store: Store,
  tournament: string,
  token: string,
): Promise<Holder | null> {
  const player = /^(p\d{1,15})\./.exec(token)?.[1];
  const hashes = await store.record({ tournament }, player ? playerTokenKey(player) : ARBITERS);
  if (!(hashes as string[] | null)?.some((hash) => matchesHash(token, hash))) return null;
  return player ? { role: 'player', player } : { role: 'arbiter' };
}
