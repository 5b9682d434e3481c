/** A player's name on a chess site, kept as `lichess:name` or `chess.com:name`. */
import type { Play } from '../../../shared/index.ts';
import { UserError } from '../errors.ts';
import { tidy } from './typed.ts';

type Site = Play['site'];

const CHALLENGE_URLS: Record<Site, string> = {
  lichess: 'https://lichess.org/?user=NAME#friend',
  'chess.com': 'https://www.chess.com/play/online/new?opponent=NAME',
};
const ADDRESS_START = /^(?:https?:\/\/)?(?:www\.)?/i;
const ACCOUNT = /^(?:(lichess|chess\.com)(?:\.org\/@\/|\/member\/|:\s*| +))?@?([\w-]{2,30})\/?$/i;
/** Discord sends a suggestion's words instead of its value if the line is edited afterwards. */
const AS_SUGGESTED = /^(\S+) on (\S+)$/;
const NO_ACCOUNT = /^(?:-*|no|none|n\/a|(?:i have )?no(?:ne| account)|(?:i )?don'?t have one)\.?$/;

export interface Account {
  site: Site;
  name: string;
  challengeUrl: string;
  stored: string;
}

/** The accounts that a name, a stored form or a profile's address can mean, the likeliest first. */
export function accountsFor(text: string, likeliest: Site = 'lichess'): Account[] {
  const typed = text.replace(ADDRESS_START, '').replace(AS_SUGGESTED, '$2:$1');
  const [, named, name] = ACCOUNT.exec(typed) ?? [];
  return [...new Set([likeliest, ...(Object.keys(CHALLENGE_URLS) as Site[])])]
    .filter((site) => name && site === (named?.toLowerCase() ?? site))
    .map((site) => ({
      site,
      name,
      challengeUrl: CHALLENGE_URLS[site].replace('NAME', name),
      stored: `${site}:${name}`,
    }));
}

export function parseAccount(text: string, likeliest?: Site): Account {
  const [account] = accountsFor(text, likeliest);
  if (account) return account;
  throw new UserError(
    "That isn't a Lichess or Chess.com username. Type the name alone and pick the site from the " +
      'list, or paste the address of your profile.',
  );
}

/** Null if it says that there is no account, and undefined if it is no Lichess name either. */
export function readLichessAnswer(text: string): Account | null | undefined {
  if (NO_ACCOUNT.test(tidy(text))) return null;
  return accountsFor(text).find(({ site }) => site === 'lichess');
}
