import { readStored, writeStored } from '../../common/storage.ts';

/** A tab keeps its player even if another tab opens the link of a different one. */
const tokensInMemory = new Map<string, string | null>();

/** The token of the player who uses this device, if one does. */
export function playerToken(tournament: string): string | null {
  return tokensInMemory.get(tournament) ?? readStored(`player:${tournament}`);
}

export function storePlayerToken(tournament: string, token: string | null): void {
  tokensInMemory.set(tournament, token);
  writeStored(`player:${tournament}`, token);
}

/** Takes the token out of a player's link, so that sharing the page's address does not share it. */
export function takePlayerTokenFromAddress(tournament: string): void {
  const token = /^#token=([\w.~-]+)/.exec(location.hash)?.[1];
  if (!token) return;
  storePlayerToken(tournament, token);
  history.replaceState(null, '', location.pathname);
}
