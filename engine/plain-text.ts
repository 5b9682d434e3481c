/** Control characters, line separators, and the marks that reverse the direction of text. */
const UNPRINTABLE = /[^ -~\u00a0-\u2027\u202f-\u2065\u206a-\uffff]+/g;

/** No space, no lone accent, and no character that draws nothing, such as U+200B, U+3164 or U+2800. */
const VISIBLE = /[^\s\p{Cc}\p{Cf}\p{M}\p{Default_Ignorable_Code_Point}\u2800]/u;

export function isPrintable(text: string): boolean {
  return text.search(UNPRINTABLE) === -1;
}

/** Whether a reader would see anything of the text. */
export function hasVisibleText(text: string): boolean {
  return VISIBLE.test(text);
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
