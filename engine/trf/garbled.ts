/** Bytes don't say which code page they are in. The wrong one leaves marks in the names. */
import { quoted } from '../plain-text.ts';
import { WINDOWS_1252 } from './decode.ts';
import { FIELDS } from './layout.ts';
import type { ParseState } from './parse-state.ts';
import { fieldPlace } from './read-player.ts';

/** What Windows-1252 shows for the later bytes of a character in UTF-8. */
const TRAIL = `[${WINDOWS_1252}\u0080-\u00bf]`;
export const READ_TWICE = new RegExp(`[ÂÃÄÅÈÎÏÐÑ×ØÙ]${TRAIL}|[à-í]${TRAIL}{2}`);

/** Another alphabet turns into whole words of accented letters, which no Western name has. */
const OTHER_ALPHABET = /(?<![\w¡-\uffff])[¡-ÿ]{4,}(?![\w¡-\uffff])/g;

/** Signs where letters belong, and letters where no Western language has them. */
const LATIN_PAGES: [encoding: string, marks: RegExp][] = [
  ['Windows-1254', /oð(lu|an)\b|Yýl|ýþ|[aeiu]þ(?![a-zß-ž])/],
  [
    'Windows-1250',
    /[£¥¯¼][a-zà-ÿ]|[A-Za-zà-ÿ][³¹¾¿]|ø[íá]|áø|[BDMNPVbdmnptv]ì[cdjkmprt]|ñ[cs]|È[aeiou]|zõ|(i[æè]|[a-z][õû])(?![a-zß-ž])/,
  ],
];

/** One warning for the file, at the first name that shows it. */
export function warnIfGarbled({ players, diagnostics }: ParseState): void {
  const entries = [...players.values()].filter(({ player }) => /[^ -~]/.test(player.name));
  for (const { player, line } of entries) {
    const cause = causeOf(player.name, () => entries.map((it) => it.player.name).join(' '));
    if (!cause) continue;
    diagnostics.warn(
      fieldPlace(line, FIELDS.name),
      `${quoted(player.name)} looks garbled: ${cause}`,
    );
    return;
  }
}

function causeOf(name: string, allNames: () => string): string | null {
  if (READ_TWICE.test(name)) {
    return 'the file is UTF-8 that was read as Windows-1252 and saved again. Use the original';
  }
  // A program that cuts names by bytes breaks only the last character.
  if (/\ufffd./.test(name)) return 'some letters are not UTF-8, and are lost';
  const encoding =
    name.match(OTHER_ALPHABET) && !/[a-z]/.test(name)
      ? alphabetOf(allNames().match(OTHER_ALPHABET) ?? [])
      : LATIN_PAGES.find(([, marks]) => marks.test(name))?.[0];
  return encoding
    ? `the file is probably in ${encoding}. Save it as UTF-8, and load it again`
    : null;
}

function alphabetOf(words: string[]): string {
  const share = (pattern: RegExp): number =>
    words.filter((word) => pattern.test(word)).length / words.length;
  // KOI8-R has its capitals where the others have their small letters, and Hebrew has none.
  if (share(/^[à-ÿ][À-ß]+$/) > 0.5) return 'KOI8-R';
  if (share(/^[à-ú]+$/) > 0.9) return 'Windows-1255';
  // Nearly every Greek word has an accent, and four of the accented vowels lie among the capitals.
  if (share(/[à-ÿ][Ü-ß]|[Ü-ß][à-ÿ]*ò$/) > 0.25) return 'Windows-1253';
  return share(/^[¡-ß]([à-ÿ¡-¿]+|[À-ß¡-¿]+)$/) > 0.5 ? 'Windows-1251' : 'another code page';
}
