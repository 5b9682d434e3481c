/** What the engine says about a pairing, as data with a plain sentence beside it. */
import type { Colour, Pairing, Rules } from '../tournament.ts';

/** Why two players cannot meet. */
export type Obstacle = 'met' | 'colour' | 'forbidden';

/** An absolute criterion that a pairing breaks. */
export interface Breach {
  kind: Obstacle | 'bye';
  /** The pair, or the one player who may not have the bye. */
  players: number[];
  /** The edition's own label, such as `C.1`. Null for the tournament's forbidden pairs. */
  article: string | null;
  /** For `colour`: who must have which colour. */
  due?: { players: number[]; colour: Colour };
  text: string;
}

/** A quality criterion, under the edition's own label. */
export interface CriterionName {
  article: string;
  title: string;
}

export type MoveCause =
  'alone' | 'odd-bracket' | 'no-legal-opponent' | 'fewer-pairs' | 'completion';

/** `order`: the bracket has an equally good candidate that is generated earlier. */
export type PassedOver =
  { cause: Obstacle | 'order' } | { cause: 'criterion'; criterion: CriterionName };

export type ColourRule = 'both' | 'stronger' | 'history' | 'rank' | 'initial';

export type Fact =
  /** The scoregroup in which the player started. */
  | { kind: 'bracket'; score: number; size: number }
  /** The player, or their opponent, was left over in the bracket of score `from`. */
  | { kind: 'moved-down'; player: number; from: number; cause: MoveCause }
  /** The opponent is the one whom the bracket's first candidate gives. */
  | { kind: 'natural'; opponent: number }
  /** The first candidate's opponent was passed over. */
  | ({ kind: 'passed-over'; opponent: number } & PassedOver)
  /** The first candidate leaves the player over, but these players were left over instead. */
  | { kind: 'stayed'; instead: number[] }
  | { kind: 'colour'; colour: Colour; rule: ColourRule }
  | { kind: 'bye' }
  /** The round on record does not give this player what the rules would. */
  | { kind: 'departure'; opponent: number | null; colour: Colour | null }
  | { kind: 'absent' }
  /** In a round robin: the Berger table gives the game, or it is one that is still owed. */
  | { kind: 'table' | 'owed' };

/** The facts that the Dutch system gives. */
export type DutchFact = Exclude<Fact, { kind: 'table' | 'owed' }>;

export type Reason = Fact & { article: string | null; text: string };

export interface PlayerExplanation {
  player: number;
  /** The opponent and colour that the rules give. Null for the bye and for an absent player. */
  opponent: number | null;
  colour: Colour | null;
  reasons: Reason[];
}

export interface Explanation {
  round: number;
  rules: Rules;
  players: PlayerExplanation[];
}

/** A round on record beside the round that the rules give. */
export interface RoundCheck {
  round: number;
  agrees: boolean;
  /** What only the rules give, and what only the record has. A changed colour is in both. */
  onlyByRules: Pairing;
  onlyOnRecord: Pairing;
  /** Why the rules give no pairing at all, if they give none. */
  deadEnd: string | null;
  breaches: Breach[];
}
