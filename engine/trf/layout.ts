/** Where the fields of a player's line (record 001) stand: offsets from 0, the end left out. */
export const FIELDS = {
  number: { start: 4, end: 8, name: 'pairing number' },
  sex: { start: 9, end: 10, name: 'sex' },
  title: { start: 10, end: 13, name: 'title' },
  name: { start: 14, end: 47, name: 'name' },
  rating: { start: 48, end: 52, name: 'rating' },
  federation: { start: 53, end: 56, name: 'federation' },
  fideId: { start: 57, end: 68, name: 'FIDE id' },
  birthDate: { start: 69, end: 79, name: 'birth date' },
  points: { start: 80, end: 84, name: 'points' },
  rank: { start: 85, end: 89, name: 'rank' },
} as const;

export type PlayerField = (typeof FIELDS)[keyof typeof FIELDS];

export const ROUND_WIDTH = 10;

/** Where a round's opponent, or its date in record 132, begins. */
export function roundStart(round: number): number {
  return 91 + (round - 1) * ROUND_WIDTH;
}

/** A number as people type it, with a decimal point or comma. Null if it is none. */
export function parseDecimal(text: string): number | null {
  if (!/^-?(\d{1,6}([.,]\d{0,6})?|[.,]\d{1,6})$/.test(text)) return null;
  return Number(text.replace(',', '.'));
}

/** Points in the four columns that the format gives them. */
export function formatPoints(points: number): string {
  const exact = Number.isInteger(points) ? points.toFixed(1) : String(points);
  const rounded = points.toFixed(1).length > 4 ? points.toFixed(0) : points.toFixed(1);
  return (exact.length > 4 ? rounded : exact).padStart(4);
}
