/** Names as people compare them. */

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

/** Lower case, with no accents or apostrophes. The vowel signs of Indian scripts are no accents. */
export function plainLetters(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{Script=Inherited}\p{Default_Ignorable_Code_Point}'’]/gu, '')
    .replace(/[^ -~]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
}

/** In alphabetical order, so that "Núñez, Ana" has the same as "ana nunez". */
export function nameWords(name: string): string[] {
  return plainLetters(name)
    .split(/[\s,.-]+/)
    .filter(Boolean)
    .sort();
}

/** The same for two names that have the same words. */
export function nameKey(name: string): string {
  return nameWords(name).join(' ');
}

/** What a tournament is called if its file has no name for it. */
export const UNNAMED_TOURNAMENT = 'Imported tournament';
