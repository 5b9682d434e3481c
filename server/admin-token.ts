import type { Store } from './store/store.ts';
import { hashToken, matchesHash, newToken } from './tokens.ts';

const OWNER = { collection: 'server' };
const KEY = 'admin-token';

/**
 * Makes the admin token, and answers it. Unless told to replace the present one, it answers null
 * when there is one, as there is for all but the first of several nodes that start together.
 */
export async function issueAdminToken(store: Store, replace: boolean): Promise<string | null> {
  const token = newToken();
  const write = { key: KEY, value: hashToken(token), ...(!replace && { expected: null }) };
  return (await store.writeRecords(OWNER, [write])) ? token : null;
}

/** `ADMIN_TOKEN` overrules the issued token, which is read each time: it may be replaced. */
export async function isAdminToken(
  token: string,
  configured: string | undefined,
  store: Store,
): Promise<boolean> {
  const hash = configured ? hashToken(configured) : await store.record(OWNER, KEY);
  return typeof hash === 'string' && matchesHash(token, hash);
}

/** The token is in the fragment, which a browser sends to no server and so to no log. */
export function signInLink(base: string, token: string): string {
  return `${base}/organise#token=${token}`;
}
