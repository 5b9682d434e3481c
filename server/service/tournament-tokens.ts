/** The tokens of a tournament's arbiters and players. Their hashes are kept beside the log. */
import { LIMITS } from '../../shared/limits.ts';
import type { PlayerId } from '../../shared/types.ts';
import type { ChangedRecord, Store } from '../store/store.ts';
import { deriveToken, hashToken, matchesHash, newToken } from '../tokens.ts';

export type Holder = { role: 'arbiter' } | { role: 'player'; player: PlayerId };

export const ARBITERS: Holder = { role: 'arbiter' };

export interface Issued {
  token: string;
  records: ChangedRecord[];
}

const hashesKey = (holder: Holder): string =>
  `tokens/${holder.role === 'player' ? holder.player : 'arbiters'}`;
const saltKey = (holder: Holder): string => `${hashesKey(holder)}/salt`;

/** A player's token begins with their id, which says where its hash is kept. */
function tokenFor(holder: Holder, secret: string): string {
  return holder.role === 'player' ? `${holder.player}.${secret}` : secret;
}

async function hashesOf(store: Store, tournament: string, holder: Holder): Promise<string[]> {
  return ((await store.record({ tournament }, hashesKey(holder))) ?? []) as string[];
}

export async function holderOf(
  store: Store,
  tournament: string,
  token: string,
): Promise<Holder | null> {
  const player = /^(p\d{1,15})\./.exec(token)?.[1];
  const holder: Holder = player ? { role: 'player', player } : ARBITERS;
  const hashes = await hashesOf(store, tournament, holder);
  return hashes.some((hash) => matchesHash(token, hash)) ? holder : null;
}

/** At the limit, the second oldest token stops working: the first is the organiser's own. */
export async function anotherArbiterToken(store: Store, tournament: string): Promise<Issued> {
  const token = newToken();
  const hashes = await hashesOf(store, tournament, ARBITERS);
  const kept = hashes.length < LIMITS.arbiterTokens ? hashes : hashes.toSpliced(1, 1);
  return { token, records: [{ key: hashesKey(ARBITERS), value: [...kept, hashToken(token)] }] };
}

/**
 * A token in place of all that the holder had. Given the secret of a request, it is derived from
 * that and a stored salt, so that only a repeat of the request can learn it again.
 */
export function soleToken(holder: Holder, requestSecret: string | null = null): Issued {
  const salt = requestSecret && newToken();
  const token = tokenFor(holder, salt ? deriveToken(requestSecret, salt) : newToken());
  const records = [
    { key: hashesKey(holder), value: [hashToken(token)] },
    { key: saltKey(holder), value: salt },
  ];
  return { token, records };
}

/** The token that `soleToken` made for this very request, if it did and the token still works. */
export async function earlierSoleToken(
  store: Store,
  tournament: string,
  holder: Holder,
  requestSecret: string | null,
): Promise<string | null> {
  const salt = requestSecret && (await store.record({ tournament }, saltKey(holder)));
  if (!requestSecret || typeof salt !== 'string') return null;
  const token = tokenFor(holder, deriveToken(requestSecret, salt));
  return (await holderOf(store, tournament, token)) ? token : null;
}

export function tokenErasures(holder: Holder): ChangedRecord[] {
  return [hashesKey(holder), saltKey(holder)].map((key) => ({ key, value: null }));
}
