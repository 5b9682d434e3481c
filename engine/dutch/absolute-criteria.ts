import type { Participant } from './participant.ts';
import { ABSOLUTE, clashes } from './preference.ts';
import type { Obstacle } from './public-types.ts';

/** What keeps two players apart: B.1.a and B.2 (2012), C.1 and C.3 (2017), C1 and C3 (2026). */
export function obstacleBetween(a: Participant, b: Participant): Obstacle | null {
  if (a.opponents.includes(b.number)) return 'met';
  for (let index = 0; index < a.forbiddenGroups.length; index++) {
    if (b.forbiddenGroups.includes(a.forbiddenGroups[index])) return 'forbidden';
  }
  if (clashes(a, b, ABSOLUTE) && !a.isTopscorer && !b.isTopscorer) return 'colour';
  return null;
}

export function mayMeet(a: Participant, b: Participant): boolean {
  return obstacleBetween(a, b) === null;
}
