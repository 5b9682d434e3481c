/** What is only for a person at a terminal: colour and progress. */

const STYLES = { bold: 1, dim: 2, red: 31, green: 32 };
const CLEAR_LINE = '\r\u001b[K';

export function styled(style: keyof typeof STYLES, text: string): string {
  const isColoured = process.stdout.isTTY && process.stdout.hasColors();
  return isColoured ? `\u001b[${STYLES[style]}m${text}\u001b[0m` : text;
}

export function print(lines: string[]): void {
  progress('');
  process.stdout.write(lines.map((line) => `${line}\n`).join(''));
}

/** A remark that stays out of the output proper. */
export function note(text: string): void {
  progress('');
  process.stderr.write(`${text}\n`);
}

let isProgressShown = false;

/** A passing line on standard error. The next one replaces it, and the empty one removes it. */
export function progress(text: string): void {
  if ((text || isProgressShown) && process.stderr.isTTY) process.stderr.write(CLEAR_LINE + text);
  isProgressShown = text !== '';
}
