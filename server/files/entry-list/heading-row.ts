import type { Row } from '../cells.ts';
import { hasContact } from './contacts.ts';
import { contentsOf, isTime, looksLikeRating } from './contents.ts';
import { isBlank, NAME_FIELDS } from './fields.ts';
import { readHeading } from './headings.ts';

/** A title and notes may stand above the headings. */
const ROWS_ABOVE_HEADINGS = 40;

/** The row that names the most fields, or else one whose words stand above a column of numbers. */
export function headingRow(rows: Row[]): Row | undefined {
  const top = rows.slice(0, ROWS_ABOVE_HEADINGS);
  let best: Row | undefined;
  let bestScore = 0;
  for (const row of top) {
    const score = hasData(row) ? 0 : headingScore(row);
    if (score > bestScore) [best, bestScore] = [row, score];
  }
  const firstFull = top.find(({ cells }) => cells.filter(Boolean).length > 1);
  if (!firstFull || (best && best.cells.filter(Boolean).length > 1)) return best;
  return standsAboveNumbers(firstFull, top.slice(top.indexOf(firstFull) + 1)) ? firstFull : best;
}

function hasData({ cells }: Row): boolean {
  const isValue = (cell: string): boolean =>
    looksLikeRating(cell) ||
    (cell.length < 60 && hasContact(cell)) ||
    (/^\d/.test(cell) && isTime(cell));
  return cells.some(isValue);
}

/** A player may be called Nick or belong to a "Chess Club", so one word is not enough. */
function headingScore({ cells }: Row): number {
  const headings = cells.filter(Boolean).map(readHeading);
  const known = headings.filter((it) => it.isKnown && (it.claims.length > 0 || it.isUnwanted));
  const claiming = headings.filter(({ claims }) => claims.length > 0);
  const namesPlayers = known.some(({ claims: [claim] }) =>
    NAME_FIELDS.includes(claim?.field ?? null),
  );
  const isNickname = headings.length === 1 && /^(nick|alias|nome|ime|vor)$/i.test(cells.join(''));
  const isHeading =
    (namesPlayers && !isNickname) || (known.length > 0 && known.length + claiming.length > 2);
  return isHeading ? known.length + claiming.length : 0;
}

/** Headings in a language that we don't know. */
function standsAboveNumbers(row: Row, below: Row[]): boolean {
  if (hasData(row) || row.cells.some((cell) => /^\d+\.?$/.test(cell))) return false;
  return row.cells.some((cell, index) => {
    const contents = contentsOf(below.map(({ cells }) => cells[index] ?? ''));
    const isWord = !isBlank('rating', cell) && /^[^\d]+$/.test(cell);
    return isWord && ['numbering', 'ratings', 'years', 'contacts', 'times'].includes(contents);
  });
}
