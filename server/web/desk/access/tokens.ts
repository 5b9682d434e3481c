/** Sign-in links. A token travels in the fragment, which a browser never sends to a server. */
import { createApi } from '../../../../shared/index.ts';
import { readStored, storedKeys, writeStored } from '../../common/storage.ts';

const ADMIN = 'admin';
const arbiterKey = (id: string): string => `arbiter:${id}`;

export const adminToken = (): string | null => readStored(ADMIN);
export const storeAdminToken = (token: string | null): void => writeStored(ADMIN, token);
export const arbiterToken = (id: string): string | null => readStored(arbiterKey(id));

export function storeArbiterToken(id: string, token: string | null): void {
  writeStored(arbiterKey(id), token);
}

/** The tournaments for which this device has an arbiter's token. */
export function signedInDesks(): string[] {
  return storedKeys(arbiterKey('')).map((key) => key.slice(arbiterKey('').length));
}

/** The admin's token serves every page, at whichever it was given. False if it is not the admin's. */
export async function keepIfAdmin(token: string): Promise<boolean> {
  if ((await createApi({ token }).getServer()).role !== 'admin') return false;
  storeAdminToken(token);
  // A copy under one desk would outlive signing out.
  for (const id of signedInDesks()) if (arbiterToken(id) === token) storeArbiterToken(id, null);
  return true;
}

/** The tournament that a desk link is for; undefined for any other text. */
export function deskIn(text: string): string | undefined {
  return /\/t\/(\w+)\/desk[^#]*#./.exec(text)?.[1];
}

export function deskPath(id: string, token: string): string {
  return `/t/${id}/desk#token=${encodeURIComponent(token)}`;
}

/** The token of a whole link, of its fragment, or typed by itself. */
export function tokenIn(text: string): string {
  const token = text.trim().replace(/^[^#]*#(token=)?/, '');
  try {
    return decodeURIComponent(token);
  } catch {
    return token;
  }
}

/** Takes the token out of the address bar, which may be on a projector. */
export function takeTokenFromAddress(): string | null {
  const token = tokenIn(location.hash);
  if (token) history.replaceState(history.state, '', location.pathname + location.search);
  return token || null;
}

/** Whether a text can go in a header; `fetch` reports one that cannot as a lost connection. */
export function isWellFormedToken(text: string | null): text is string {
  return /^[ -~]+$/.test(text ?? '');
}
