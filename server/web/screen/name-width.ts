/** How wide names are, in ems. */
import type { Player } from '../../../shared/index.ts';

const EM = 100;
const FONT = `600 ${EM}px "Source Sans 3 Variable", system-ui, sans-serif`;
/** What the style sheet gives a chess title, with its spacing. */
const TITLE_SCALE = 0.9;
/** A column is as wide as this share of the names need, so that a few long ones shrink no type. */
const SHARE_THAT_FITS = { ample: 0.96, tight: 0.85 };
const COLUMN = { narrowest: 7, widest: 14 };

export type NameWidths = typeof SHARE_THAT_FITS;

const canvas = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
const nameWidths = new WeakMap<Player, number>();
const columnWidths = new WeakMap<Player[], NameWidths>();

/** Widths are right only once the typeface is here. Without it, they are those of the fallback. */
export async function loadTypeface(): Promise<void> {
  await document.fonts.load(FONT, 'Ař').catch(() => {});
  canvas.font = FONT;
}

function widthOf(name: string, title: string | null): number {
  const measure = (text: string): number => canvas.measureText(text).width / EM;
  return measure(name) + (title ? measure(`${title} `) * TITLE_SCALE : 0);
}

function fullWidth(player: Player): number {
  const width = nameWidths.get(player) ?? widthOf(player.name, player.title);
  nameWidths.set(player, width);
  return width;
}

export function nameColumnWidths(players: Player[]): NameWidths {
  const known = columnWidths.get(players);
  if (known) return known;
  const all = players.map(fullWidth).sort((a, b) => a - b);
  const covering = (share: number): number => {
    // In steps, so that one more entry seldom moves the whole layout.
    const needed = Math.ceil(2 * (all[Math.floor(all.length * share)] ?? 0)) / 2;
    return Math.min(COLUMN.widest, Math.max(COLUMN.narrowest, needed));
  };
  const widths = { ample: covering(SHARE_THAT_FITS.ample), tight: covering(SHARE_THAT_FITS.tight) };
  columnWidths.set(players, widths);
  return widths;
}

/** The name, or if it is too wide and written "Surname, Given Names", with those cut short. */
export function nameWithin(player: Player, maxWidth: number): string {
  const { name, title } = player;
  if (fullWidth(player) <= maxWidth) return name;
  const [, surname, given] = /^([^,]+),\s*(\p{L}.*)$/u.exec(name) ?? [];
  if (!surname) return name;
  const first = `${surname}, ${given.split(/\s/)[0]}`;
  return widthOf(first, title) <= maxWidth ? first : `${surname}, ${[...given][0]}.`;
}
