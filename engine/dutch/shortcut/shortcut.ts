import type { Bracket, Candidate } from '../bracket.ts';
import type { Card } from '../card.ts';
import {
  arePlainlyIdeal,
  compareOutlooks,
  glanceBelow,
  outlookOf,
  unhindered,
} from '../outlook.ts';
import { walkToBounds } from './walk.ts';

/**
 * The candidate that the rules choose, in about linear time, or null. Nearly any two players of a
 * big bracket may meet, so its best candidate nearly always meets the bounds that counting gives.
 */
export function byShortcut(bracket: Bracket): Candidate | null {
  if (!isPlain(bracket)) return null;
  // Most residents would serve the players below, and asking is dear: so hope first.
  const hopeful = walkToBounds(bracket, () => true);
  if (!hopeful) return null;
  const [downfloater] = hopeful.downfloaters;
  if (!downfloater) return glanceBelow(bracket, []).completion === 'none' ? null : hopeful;
  if (arePlainlyIdeal(bracket, [downfloater])) return hopeful;

  const ideal = outlookOf(bracket, [unhindered(downfloater)]);
  if (!ideal) return null;
  const known = new Map<Card, boolean>();
  return walkToBounds(bracket, (card) => {
    if (!known.has(card)) {
      const outlook = outlookOf(bracket, [card]);
      known.set(card, outlook !== null && compareOutlooks(outlook, ideal) === 0);
    }
    return known.get(card) === true;
  });
}

/** Whether the residents have one score, and all of them are left for the moved-down to meet. */
function isPlain(bracket: Bracket): boolean {
  const { movedDown, residents, score, lowestScore, round } = bracket;
  if (lowestScore < score || movedDown.length > residents.length) return false;
  const { pairedFirst, remainder } = round.edition.subgroups(bracket);
  return pairedFirst.length === movedDown.length && remainder.length === residents.length;
}
