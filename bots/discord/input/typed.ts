import { escapeText, truncate } from '../text/escape.ts';

const QUOTED_LENGTH = 100;

/** What someone typed, as a message repeats it. */
export function quoted(text: string): string {
  return `“${escapeText(truncate(text, QUOTED_LENGTH))}”`;
}

/** In lower case, with single spaces, and with plain digits and dashes whatever the keyboard. */
export function tidy(text: string): string {
  return text
    .replaceAll('½', ' ½')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[−–—]/g, '-')
    .replaceAll('’', "'")
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();
}
