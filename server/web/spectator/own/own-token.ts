import type { Snapshot } from '../../../../shared/index.ts';
import { recall, remember } from '../../common/stored.ts';

/** For a browser that refuses storage. */
const held = new Map<string, string | null>();

/** The token of the player who uses this device, if one does. */
export function ownToken(tournament: string): string | null {
  return held.get(tournament) ?? recall(`player:${tournament}`);
}

export function keepOwnToken(tournament: string, token: string | null): void {
  held.set(tournament, token);
  remember(`player:${tournament}`, token);
}

/** Takes the token out of a player's link, so that sharing the page's address does not share it. */
export function adoptOwnLink(tournament: string): void {
  const token = /^#token=([\w.~-]+)/.exec(location.hash)?.[1];
  if (!token) return;
  keepOwnToken(tournament, token);
  history.replaceState(null, '', location.pathname);
}

export function takesEntries({ settings, status }: Snapshot): boolean {
  return settings.registration && (status === 'entries' || status === 'playing');
}
