/** Which column holds Lichess accounts. It is looked for last, so that it changes no other guess. */
import { isProfileAddress } from '../../../shared/lichess-names.ts';
import type { Column } from './columns.ts';
import type { Contents } from './contents.ts';
import type { Mapping } from './fields.ts';
import { USERNAME_RANK } from './headings.ts';

const LICHESS = /li-?chess/i;
/** Something else that is on Lichess, or an account that may as well be on another site. */
const OTHER_SUBJECT =
  /rating|rtg|\belo\b|team|club|title|mail|password|token|chess\W?com|discord|\bor\b/i;
const NOT_ACCOUNTS: Contents[] = ['ratings', 'years', 'answers', 'contacts', 'times', 'numbering'];

export function withAccountColumn(columns: Column[], mapping: Mapping): Mapping {
  const free = columns.filter(({ index, isRepeat }) => !mapping[index] && !isRepeat);
  const found = free.find(holdsProfiles) ?? free.filter(asksForAccounts).sort(byLikelihood).at(0);
  return found ? mapping.with(found.index, 'lichess') : mapping;
}

/** In a list that has no real names, the usernames serve as both. -1 if there is none. */
export function accountColumn(columns: Column[], mapping: Mapping): number {
  if (mapping.includes('lichess')) return mapping.indexOf('lichess');
  const names = columns[mapping.indexOf('name')];
  const areUsernames = names?.claims.some((it) => it.field === 'name' && it.rank >= USERNAME_RANK);
  return areUsernames && asksForAccounts(names) ? names.index : -1;
}

function holdsProfiles({ cells }: Column): boolean {
  return cells.filter(isProfileAddress).length > cells.length / 2;
}

function asksForAccounts({ heading, contents }: Column): boolean {
  // What is in brackets only explains, unless it is what names the site.
  const main = heading.replace(/\(.*\)/, ' ');
  const subject = LICHESS.test(main) ? main : heading;
  return LICHESS.test(subject) && !OTHER_SUBJECT.test(subject) && !NOT_ACCOUNTS.includes(contents);
}

/** "Lichess username" comes before "How long have you played on Lichess?". */
function byLikelihood(a: Column, b: Column): number {
  return Number(b.isKnown) - Number(a.isKnown) || a.heading.length - b.heading.length;
}
