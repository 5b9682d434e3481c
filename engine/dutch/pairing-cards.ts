import { ArgumentError } from '../errors.ts';
import { type Colour, isRoundRobin, type Tournament } from '../tournament.ts';
import { type RoundOptions, resolveOptions } from './options.ts';
import { type Float, participantsIn } from './participant.ts';
import { STRENGTH_NAMES } from './preference.ts';

/** What the rules know of a player when a round is paired. */
export interface PairingCard {
  number: number;
  /** In points, virtual points included. */
  score: number;
  /** Of the games played, the first game first. */
  colours: Colour[];
  preference: { colour: Colour; strength: (typeof STRENGTH_NAMES)[number] } | null;
  /** The floats of the last round and of the round before it. */
  floats: Float[];
  mayHaveBye: boolean;
}

/**
 * The pairing cards of the players whom a round pairs, by score and then by pairing number.
 * @example pairingCards(tournament).filter(({ mayHaveBye }) => mayHaveBye)
 */
export function pairingCards(tournament: Tournament, options: RoundOptions = {}): PairingCard[] {
  if (isRoundRobin(tournament)) {
    throw new ArgumentError(
      'A round robin has no pairing cards: scores and floats decide none of its games.',
    );
  }
  const { edition, round } = resolveOptions(tournament, options);
  return participantsIn(tournament, edition, round).map(
    ({ number, score, colours, wants, strength, floats, mayHaveBye }) => ({
      number,
      score: score / 100,
      colours,
      preference: wants && { colour: wants, strength: STRENGTH_NAMES[strength - 1] },
      floats,
      mayHaveBye,
    }),
  );
}
