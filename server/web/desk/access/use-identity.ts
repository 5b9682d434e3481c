import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { onStoredElsewhere, readStored, writeStored } from '../../common/storage.ts';
import {
  adminToken,
  arbiterToken,
  isWellFormedToken,
  keepIfAdmin,
  storeAdminToken,
  storeArbiterToken,
  takeTokenFromAddress,
} from './tokens.ts';
import { type TokenReplacement, useTokenReplacement } from './use-token-replacement.ts';

/** Who sits at this desk. */
export interface Identity {
  token: string | undefined;
  /** For the history, and for the other arbiters. */
  name: string | undefined;
  wasRejected: boolean;
  replacement: TokenReplacement;
  signIn(token: string | null): void;
  /** Moves on to the next token, as the server does not take this one. */
  reject(token: string | undefined): void;
  rename(name: string): void;
  signOut(): void;
}

/** Tries the link's token, then those kept here, so that an outdated link signs nobody out. */
export function useIdentity(id: string): Identity {
  const [tokens, setTokens] = useState(() =>
    [takeTokenFromAddress(), arbiterToken(id), adminToken()].filter(isWellFormedToken),
  );
  const [wasRejected, setRejected] = useState(false);
  const [name, setName] = useState(() => readStored('arbiter-name') ?? undefined);
  const token = tokens.at(0);
  const replacement = useTokenReplacement(id, name, { onReplaced, onRejected: reject });

  function signIn(given: string | null): void {
    setRejected(!isWellFormedToken(given));
    if (isWellFormedToken(given)) setTokens((known) => [given, ...known]);
  }

  function reject(rejected: string | undefined): void {
    if (replacement.resume(rejected)) return;
    // Another tab may have stored the token that replaced this one.
    const stored = [arbiterToken(id)].filter(isWellFormedToken);
    setTokens((known) => [...new Set([...stored, ...known])].filter((other) => other !== rejected));
    setRejected(true);
  }

  function onReplaced(issued: string): void {
    // At once: the attempt is forgotten next, and the page may be closed before it renders.
    storeArbiterToken(id, issued);
    signIn(issued);
  }

  useLayoutEffect(() => {
    storeArbiterToken(id, token && token !== adminToken() ? token : null);
    // Without an answer it stays this desk's, and is asked about at the next visit.
    if (token && token !== adminToken()) keepIfAdmin(token).catch(() => {});
  }, [token]);

  // Signing in, in another tab, opens this desk too.
  useEffect(() => {
    if (token) return;
    const stored = (): string[] => [arbiterToken(id), adminToken()].filter(isWellFormedToken);
    const tried = new Set(stored());
    return onStoredElsewhere(() => setTokens(stored().filter((other) => !tried.has(other))));
  }, [token]);

  // A link opened in a tab that shows this desk changes only the fragment, and loads nothing.
  useEffect(() => {
    const takeLink = (): void => signIn(takeTokenFromAddress());
    addEventListener('hashchange', takeLink);
    return () => removeEventListener('hashchange', takeLink);
  }, []);

  return {
    token,
    name,
    wasRejected,
    replacement,
    signIn,
    reject,
    rename(typed): void {
      writeStored('arbiter-name', typed || null);
      setName(typed || undefined);
    },
    signOut(): void {
      replacement.clear();
      storeAdminToken(null);
      setTokens([]);
      setRejected(false);
    },
  };
}
