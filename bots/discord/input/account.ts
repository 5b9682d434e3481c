/** A player's name on a chess site, kept as `lichess:name` or `chess.com:name`. */
import { UserError } from '../errors.ts';

const SITES = {
  lichess: { title: 'Lichess', challenge: 'https://lichess.org/?user=NAME#friend' },
  'chess.com': {
    title: 'Chess.com',
    challenge: 'https://www.chess.com/play/online/new?opponent=NAME',
  },
};
const ADDRESS_START = /^(?:https?:\/\/)?(?:www\.)?/i;
const ACCOUNT = /^(?:(lichess|chess\.com)(?:\.org\/@\/|\/member\/|:\s*| +))?@?([\w-]{2,30})\/?$/i;
/** Discord sends a suggestion's words instead of its value if the line is edited afterwards. */
const AS_SUGGESTED = /^(\S+) on (\S+)$/;

export interface Account {
  site: string;
  name: string;
  challengeUrl: string;
  stored: string;
}

/** The accounts that a name, a stored form or a profile's address can mean, Lichess first. */
export function accountsFor(text: string): Account[] {
  const typed = text.replace(ADDRESS_START, '').replace(AS_SUGGESTED, '$2:$1');
  const [, site, name] = ACCOUNT.exec(typed) ?? [];
  return Object.entries(SITES)
    .filter(([key]) => name && key === (site?.toLowerCase() ?? key))
    .map(([key, { title, challenge }]) => ({
      site: title,
      name,
      challengeUrl: challenge.replace('NAME', name),
      stored: `${key}:${name}`,
    }));
}

export function parseAccount(text: string): Account {
  const [account] = accountsFor(text);
  if (account) return account;
  throw new UserError(
    "That isn't a Lichess or Chess.com username. Type the name alone and pick the site from the " +
      'list, or paste the address of your profile.',
  );
}
