const ZERO_WIDTH_SPACE = '\u200b';
const FIRST_STRONG_ISOLATE = '\u2068';
const POP_ISOLATE = '\u2069';

const CONTROLS = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]+/gu;
const MARKUP = /[\\*_~|`[\]<>]|^[#+-]|(?<=^\d+)\.(?= )/g;
/** Where a mention, an emoji, a link or an invitation begins. A backslash does not stop these. */
const TRIGGERS = /[@:](?=\S)|(?<=<)[#/]|\.(?=[a-z]{2,}\/)|(?<=www)\./gi;
const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u;

/**
 * Someone's text as Discord must show it: on one line, with no markup, link or ping, and unable
 * to turn round the rest of its line.
 * @example escapeText('**@everyone**')
 */
export function escapeText(text: string): string {
  const escaped = oneLine(text).replace(TRIGGERS, `$&${ZERO_WIDTH_SPACE}`).replace(MARKUP, '\\$&');
  return RIGHT_TO_LEFT.test(text) ? FIRST_STRONG_ISOLATE + escaped + POP_ISOLATE : escaped;
}

/** Someone's text where no markup is read: in a suggestion, or as a name for the server. */
export function singleLine(text: string, maxLength: number): string {
  return truncate(oneLine(text), maxLength);
}

/** Cuts between characters, never inside one. */
export function truncate(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;
  return `${text.slice(0, maxLength - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

function oneLine(text: string): string {
  return text.replace(CONTROLS, ' ').trim();
}
