/** Control characters, line separators, and the marks that reverse the direction of text. */
const UNPRINTABLE = /[^ -~\u00a0-\u2027\u202f-\u2065\u206a-\uffff]+/g;

/** Users' text on one line, with nothing that a terminal or a fixed-width file would act on. */
export function plainText(text: string): string {
  return text.replace(UNPRINTABLE, ' ').trim();
}

/** Users' text, short and in quotes, for a message about it. */
export function quoted(text: string): string {
  const shown = plainText(text.slice(0, 200));
  return `"${shown.length > 40 ? `${shown.slice(0, 40)}…` : shown}"`;
}
