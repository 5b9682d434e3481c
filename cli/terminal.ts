/** What is only for a person at a terminal: colour and progress. */
import { styleText } from 'node:util';

const CLEAR_LINE = '\r\u001b[K';

/** Node leaves the text plain where standard output is a pipe, or NO_COLOR is set. */
export function styled(style: 'bold' | 'dim' | 'red' | 'green', text: string): string {
  return styleText(style, text);
}

export function print(lines: string[]): void {
  progress('');
  process.stdout.write(lines.map((line) => `${line}\n`).join(''));
}

/** A remark that stays out of the output proper. */
export function printNote(text: string): void {
  progress('');
  process.stderr.write(`${text}\n`);
}

let isProgressShown = false;

/** A passing line on standard error. The next one replaces it, and the empty one removes it. */
export function progress(text: string): void {
  if ((text || isProgressShown) && process.stderr.isTTY) process.stderr.write(CLEAR_LINE + text);
  isProgressShown = text !== '';
}
