import { useEffect, useState } from 'preact/hooks';
import { readStored, writeStored } from '../../common/storage.ts';
import {
  adminToken,
  arbiterToken,
  isWellFormedToken,
  storeAdminToken,
  storeArbiterToken,
  takeTokenFromAddress,
} from './tokens.ts';

/** Who sits at this desk. */
export interface Identity {
  token: string | undefined;
  /** For the history, and for the other arbiters. */
  name: string | undefined;
  wasRejected: boolean;
  signIn(token: string | null): void;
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

  function signIn(given: string | null): void {
    setRejected(!isWellFormedToken(given));
    if (isWellFormedToken(given)) setTokens((known) => [given, ...known]);
  }

  useEffect(() => {
    storeArbiterToken(id, token && token !== adminToken() ? token : null);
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
    signIn,
    reject(rejected): void {
      setTokens((known) => known.filter((other) => other !== rejected));
      setRejected(true);
    },
    rename(typed): void {
      writeStored('arbiter-name', typed || null);
      setName(typed || undefined);
    },
    signOut(): void {
      storeAdminToken(null);
      setTokens([]);
      setRejected(false);
    },
  };
}
