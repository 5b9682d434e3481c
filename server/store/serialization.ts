import { FORMAT_VERSION, NewerFormatError, type Page, type RecordWrite } from './store.ts';

/** Refuses an entry that a later release wrote, which another node of a deployment may be. */
export function parseLogEntry(tournament: string, format: number, json: string): unknown {
  if (format > FORMAT_VERSION) throw new NewerFormatError(`Tournament ${tournament}`, format);
  return JSON.parse(json);
}

/** A record's value as text; the empty text stands for no record. */
export function recordText(value: unknown): string {
  return value === null || value === undefined ? '' : JSON.stringify(value);
}

export function isConditional(write: RecordWrite): boolean {
  return write.expected !== undefined;
}

/** A position on a shelf, as text that sorts by order and then by id. Also a page's cursor. */
export function makeSortKey(order: number, tournament: string): string {
  return `${String(order).padStart(ORDER_DIGITS, '0')}.${tournament}`;
}

export function parseSortKey(sortKey: string): { order: number; tournament: string } {
  return {
    order: Number(sortKey.slice(0, ORDER_DIGITS)),
    tournament: sortKey.slice(ORDER_DIGITS + 1),
  };
}

const ORDER_DIGITS = 16;

/** Makes a page from up to `limit + 1` rows: the extra one shows that another page follows. */
export function toPage(rows: readonly { sortKey: string; summary: string }[], limit: number): Page {
  const shown = rows.slice(0, limit);
  return {
    items: shown.map(({ sortKey, summary }) => ({
      tournament: parseSortKey(sortKey).tournament,
      summary: JSON.parse(summary),
    })),
    next: rows.length > limit ? (shown.at(-1)?.sortKey ?? null) : null,
  };
}
