import { opposite } from '../board-result.ts';
import { tookPart } from '../rounds.ts';
import type { Colour, Tournament } from '../tournament.ts';
import type { Pair, Round } from './bracket.ts';
import type { Edition } from './edition.ts';
import type { Participant } from './participant.ts';
import { ABSOLUTE } from './preference.ts';
import type { ColourRule } from './public-types.ts';

/** The colour of the higher-ranked player of a pair, and the rule that gave it. */
export interface Allocation {
  colour: Colour;
  rule: ColourRule;
}

/** E.1 to E.4 (5.2.1 to 5.2.4 in 2026). Null if neither player has played a game. */
export function allocateByPreference(
  higher: Participant,
  lower: Participant,
  edition: Edition,
): Allocation | null {
  const { wants } = higher;
  if (!wants) return lower.wants && { colour: opposite(lower.wants), rule: 'both' };
  if (wants !== lower.wants) return { colour: wants, rule: 'both' };

  let lead = higher.strength - lower.strength;
  if (lead === 0 && higher.strength === ABSOLUTE && edition.widerDifferenceWins) {
    lead = Math.abs(higher.colourDifference) - Math.abs(lower.colourDifference);
  }
  if (lead !== 0) return { colour: lead > 0 ? wants : opposite(wants), rule: 'stronger' };

  for (let back = 1; back <= Math.min(higher.colours.length, lower.colours.length); back++) {
    const colour = lower.colours[lower.colours.length - back];
    if (colour !== higher.colours.at(-back)) return { colour, rule: 'history' };
  }
  return { colour: wants, rule: 'rank' };
}

/** Section E (article 5 in 2026), for the pairs of one round. */
export function colourAllocator(
  tournament: Tournament,
  round: Round,
  players: Participant[],
): (pair: Pair) => Allocation {
  // After round 1 the lot seldom decides, so it is not worked out until it does.
  let byLot: ((higher: Participant) => Colour) | undefined;
  return (pair) => {
    const allocation = allocateByPreference(pair[0], pair[1], round.edition);
    if (allocation) return allocation;
    byLot ??= lotAllocator(tournament, round, players);
    return { colour: byLot(pair[0]), rule: 'initial' };
  };
}

/** E.5 (5.2.5 in 2026): the colour of a pair's higher-ranked player, where neither has played. */
function lotAllocator(
  tournament: Tournament,
  { edition, number: round }: Round,
  players: Participant[],
): (higher: Participant) => Colour {
  const present = new Set(players.map(({ number }) => number));
  const places = placesAmongArrived(tournament, round, present);
  const starters = tournament.players.map(({ outcomes }) => outcomes[0]).filter(tookPart);
  const colours = starters.map((outcome) => (outcome?.kind === 'bye' ? null : outcome?.colour));
  const first = colours.findIndex(Boolean);
  const firstOnRecord = colours[first] ?? null;
  const drawn =
    tournament.initialColour ?? (firstOnRecord ? alternating(firstOnRecord, first + 1) : 'white');
  return ({ number }) =>
    edition.colourByLot({
      round,
      number,
      place: places.get(number) ?? number,
      drawn,
      firstOnRecord,
    });
}

/** `colour` for an odd number, and the other colour for an even one. */
export function alternating(colour: Colour, number: number): Colour {
  return number % 2 === 1 ? colour : opposite(colour);
}

/** Pairing numbers without the players who have yet to arrive, as the handling rules want them. */
function placesAmongArrived(
  tournament: Tournament,
  round: number,
  present: Set<number>,
): Map<number, number> {
  const arrived = tournament.players.filter(
    ({ number, outcomes }) => present.has(number) || outcomes.slice(0, round - 1).some(tookPart),
  );
  return new Map(arrived.map(({ number }, index) => [number, index + 1]));
}
