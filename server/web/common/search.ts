import { plainLetters } from '../../../shared/names.ts';

/** Text as search sees it: lower case, with no accents, vowel marks or apostrophes. */
export function normalise(text: string): string {
  return plainLetters(text).replace(/\p{M}/gu, '');
}

/**
 * A test for texts that hold every word of the query, in any order. An empty query finds all.
 * @example matcher('jiri dvor')('Dvořák, Jiří') // true
 */
export function matcher(query: string): (text: string) => boolean {
  const words = normalise(query)
    .split(/[\s,.]+/)
    .filter(Boolean);
  if (words.length === 0) return () => true;
  return (text) => {
    const folded = normalise(text);
    return words.every((word) => folded.includes(word));
  };
}
