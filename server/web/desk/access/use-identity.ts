import { useEffect, useState } from 'preact/hooks';
import { recall, remember } from '../../common/stored.ts';
import {
  adminToken,
  arbiterToken,
  keepAdminToken,
  keepArbiterToken,
  mayBeToken,
  takeTokenFromAddress,
} from './tokens.ts';

/** Who sits at this desk. */
export interface Identity {
  token: string | undefined;
  /** For the history, and for the other arbiters. */
  name: string | undefined;
  wasRefused: boolean;
  adopt(token: string | null): void;
  refuse(token: string | undefined): void;
  rename(name: string): void;
  signOut(): void;
}

/** Tries the link's token, then those kept here, so that an outdated link signs nobody out. */
export function useIdentity(id: string): Identity {
  const [tokens, setTokens] = useState(() =>
    [takeTokenFromAddress(), arbiterToken(id), adminToken()].filter(mayBeToken),
  );
  const [wasRefused, setRefused] = useState(false);
  const [name, setName] = useState(() => recall('arbiter-name') ?? undefined);
  const token = tokens.at(0);

  function adopt(given: string | null): void {
    setRefused(!mayBeToken(given));
    if (mayBeToken(given)) setTokens((known) => [given, ...known]);
  }

  useEffect(() => {
    keepArbiterToken(id, token && token !== adminToken() ? token : null);
  }, [token]);

  // A link opened in a tab that shows this desk changes only the fragment, and loads nothing.
  useEffect(() => {
    const takeLink = (): void => adopt(takeTokenFromAddress());
    addEventListener('hashchange', takeLink);
    return () => removeEventListener('hashchange', takeLink);
  }, []);

  return {
    token,
    name,
    wasRefused,
    adopt,
    refuse(refused): void {
      setTokens((known) => known.filter((other) => other !== refused));
      setRefused(true);
    },
    rename(typed): void {
      remember('arbiter-name', typed || null);
      setName(typed || undefined);
    },
    signOut(): void {
      keepAdminToken(null);
      setTokens([]);
      setRefused(false);
    },
  };
}
