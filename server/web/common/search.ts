/** Letters that Unicode does not take apart into a plain letter and an accent. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
  ə: 'e',
  ς: 'σ',
};

/** Text as search sees it: lower case, with no accents or apostrophes. */
export function normalise(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, '')
    .replace(/[^ -~]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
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
