/** Sign-in links. A token travels in the fragment, which a browser never sends to a server. */
import { recall, remember } from '../../common/stored.ts';

const ADMIN = 'admin';
const arbiterKey = (id: string): string => `arbiter:${id}`;

export const adminToken = (): string | null => recall(ADMIN);
export const keepAdminToken = (token: string | null): void => remember(ADMIN, token);
export const arbiterToken = (id: string): string | null => recall(arbiterKey(id));

export function keepArbiterToken(id: string, token: string | null): void {
  remember(arbiterKey(id), token);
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

/** Whether a text can go in a header at all; `fetch` reports one that cannot as a lost link. */
export function mayBeToken(text: string | null): text is string {
  return /^[ -~]+$/.test(text ?? '');
}
