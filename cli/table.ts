import { styled } from './terminal.ts';

export interface Column {
  heading: string;
  /** Numbers stand to the right. */
  right?: boolean;
}

const ZERO_WIDTH = /[\p{M}\p{Cf}]/gu;
const DOUBLE_WIDTH =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;

/** How many cells of a terminal the text takes. */
function widthOf(text: string): number {
  if (/^[ -\u02ff]*$/.test(text)) return text.length;
  return Array.from(text.replace(ZERO_WIDTH, '').replace(DOUBLE_WIDTH, '  ')).length;
}

/** Aligned lines under a heading. A column with nothing in it is left out. */
export function table(columns: Column[], rows: string[][]): string[] {
  const shown = columns.flatMap(({ heading, right }, index) => {
    const widest = rows.reduce((width, row) => Math.max(width, widthOf(row[index] ?? '')), 0);
    return widest > 0 ? { index, right, width: Math.max(widest, heading.length) } : [];
  });
  const line = (cells: string[]): string =>
    shown
      .map(({ index, right, width }) => {
        const cell = cells[index] ?? '';
        const padding = ' '.repeat(width - widthOf(cell));
        return right ? padding + cell : cell + padding;
      })
      .join('  ')
      .trimEnd();
  return [styled('dim', line(columns.map(({ heading }) => heading))), ...rows.map(line)];
}
