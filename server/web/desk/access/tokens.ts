/** Sign-in links. A token travels in the fragment, which a browser never sends to a server. */
import { readStored, writeStored } from '../../common/storage.ts';

const ADMIN = 'admin';
const arbiterKey = (id: string): string => `arbiter:${id}`;

export const adminToken = (): string | null => readStored(ADMIN);
export const storeAdminToken = (token: string | null): void => writeStored(ADMIN, token);
export const arbiterToken = (id: string): string | null => readStored(arbiterKey(id));

export function storeArbiterToken(id: string, token: string | null): void {
  writeStored(arbiterKey(id), token);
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
