import { opposite } from '../board-result.ts';
import type { Colour } from '../tournament.ts';

export const NO_PREFERENCE = 0;
export const MILD = 1;
export const STRONG = 2;
export const ABSOLUTE = 3;
export type Strength = typeof MILD | typeof STRONG | typeof ABSOLUTE;
export const STRENGTH_NAMES = ['mild', 'strong', 'absolute'] as const;

export interface Preference {
  wants: Colour | null;
  strength: Strength | typeof NO_PREFERENCE;
  /** Games with White, less games with Black. */
  colourDifference: number;
}

/** The colour preference after these games: A.7 (2012), A.6 (2017), 1.7 (2026). */
export function preferenceOf(colours: Colour[]): Preference {
  const last = colours.at(-1);
  if (!last) return { wants: null, strength: NO_PREFERENCE, colourDifference: 0 };
  let colourDifference = 0;
  for (let game = 0; game < colours.length; game++) {
    colourDifference += colours[game] === 'white' ? 1 : -1;
  }
  const balancing = colourDifference > 0 ? 'black' : 'white';
  if (Math.abs(colourDifference) > 1)
    return { wants: balancing, strength: ABSOLUTE, colourDifference };
  if (last === colours.at(-2))
    return { wants: opposite(last), strength: ABSOLUTE, colourDifference };
  if (colourDifference !== 0) return { wants: balancing, strength: STRONG, colourDifference };
  return { wants: opposite(last), strength: MILD, colourDifference };
}

/** Whether both want the same colour, each at least this strongly. */
export function clashes(a: Preference, b: Preference, strength: Strength): boolean {
  return a.wants === b.wants && a.strength >= strength && b.strength >= strength;
}
