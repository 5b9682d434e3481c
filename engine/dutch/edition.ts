import type { Colour, Outcome, PointSystem } from '../tournament.ts';
import type { Bracket, Subgroups } from './bracket.ts';
import type { Criterion, LookAhead } from './criterion.ts';
import type { ColourRule, CriterionName } from './public-types.ts';

/** A round without a game: a forfeit, a bye, or nothing on record. */
export type Unplayed = Outcome | null | undefined;

/** Everything in which the editions of the Dutch system differ. */
export interface Edition {
  /** The quality criteria, in descending priority. */
  criteria: (Criterion | LookAhead)[];
  /**
   * How the round is sure to be completed: every bracket sees to it, or the first bracket that
   * would prevent it is paired again, and all the scoregroups below it collapse into one.
   */
  completion: CriterionName & { by: 'every-bracket' | 'collapse' };
  /** Set if the bye goes to the lowest possible score before any quality criterion counts. */
  lowestBye: CriterionName | null;
  floatsUnplayed(outcome: Unplayed, points: PointSystem): boolean;
  barsBye(outcome: Unplayed, points: PointSystem): boolean;
  subgroups(bracket: Bracket): Subgroups;
  /** Whether the wider colour difference decides between two absolute preferences. */
  widerDifferenceWins: boolean;
  /** E.5: the colour of the higher-ranked player, where neither has played a game. */
  colourByLot(lot: Lot): Colour;
  /** Whether boards are ordered by scores with their virtual points, or without. */
  virtualPointsOrderBoards: boolean;
  /** The edition's own labels, for explanations. */
  articles: Record<
    'met' | 'bye' | 'colour' | 'bracket' | 'floater' | 'candidate' | 'order' | 'byeGiven',
    string
  > & { allocation: Record<ColourRule, string> };
}

export interface Lot {
  round: number;
  /** The player's pairing number, and what it would be without those who have yet to arrive. */
  number: number;
  place: number;
  /** The initial colour, and the colour that the first player with one did have in round 1. */
  drawn: Colour;
  firstOnRecord: Colour | null;
}
