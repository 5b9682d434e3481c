/** Control characters, line separators, and the marks that reverse the direction of text. */
const UNPRINTABLE = /[^ -~\u00a0-\u2027\u202f-\u2065\u206a-\uffff]+/g;

/** Anything but a space, a lone accent, or what draws nothing, such as U+200B, U+3164 or U+2800. */
const VISIBLE = /[^\s\p{Cc}\p{Cf}\p{M}\p{Default_Ignorable_Code_Point}\u2800]/u;

export function isPrintable(text: string): boolean {
  return text.search(UNPRINTABLE) === -1;
}

/** Whether a reader would see anything of the text. */
export function hasVisibleText(text: string): boolean {
  return VISIBLE.test(text);
}

/** The same for two texts that differ only in case, or in what a reader can't see. */
export function comparableText(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

/** Users' text on one line, with nothing that a terminal or a fixed-width file would act on. */
export function plainText(text: string): string {
  return text.replace(UNPRINTABLE, ' ').trim();
}

/** Users' text, short and in quotes, for a message about it. */
export function quoted(text: string): string {
  const shown = plainText(text.slice(0, 200));
  return `"${shown.length > 40 ? `${shown.slice(0, 40)}…` : shown}"`;
}
