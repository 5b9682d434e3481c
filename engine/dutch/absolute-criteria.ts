import type { Card } from './card.ts';
import { ABSOLUTE, clashes } from './preference.ts';
import type { Obstacle } from './verdicts.ts';

/** What keeps two players apart: B.1.a and B.2 (2012), C.1 and C.3 (2017), C1 and C3 (2026). */
export function obstacleBetween(a: Card, b: Card): Obstacle | null {
  if (a.opponents.includes(b.number)) return 'met';
  for (let index = 0; index < a.forbiddenGroups.length; index++) {
    if (b.forbiddenGroups.includes(a.forbiddenGroups[index])) return 'forbidden';
  }
  if (clashes(a, b, ABSOLUTE) && !a.isTopscorer && !b.isTopscorer) return 'colour';
  return null;
}

export function mayMeet(a: Card, b: Card): boolean {
  return obstacleBetween(a, b) === null;
}
