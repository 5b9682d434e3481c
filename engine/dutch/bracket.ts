import type { Card } from './card.ts';
import type { Criterion, LookAhead } from './criterion.ts';
import type { Edition } from './edition.ts';

/** What holds for every bracket of a round. */
export interface Round {
  number: number;
  edition: Edition;
  /** The highest score that the player with the bye may have. */
  byeScore: number;
}

/** A pairing bracket, with what lies below it. Players are always in the round's order. */
export interface Bracket {
  round: Round;
  movedDown: Card[];
  residents: Card[];
  /** The highest and lowest scores of the residents. They differ only after a collapse. */
  score: number;
  lowestScore: number;
  /** The lower scoregroups, the highest first. */
  below: Card[][];
  /** Whether its downfloaters and everyone below must be able to complete the round. */
  mustComplete: boolean;
  /** The edition's criteria that hold here. */
  criteria: (Criterion | LookAhead)[];
}

export type Pair = [higher: Card, lower: Card];

/** One way to pair a bracket. */
export interface Candidate {
  pairs: Pair[];
  downfloaters: Card[];
}

/** How a bracket's candidates are generated. */
export interface Subgroups {
  /** Moved-down players who are given their opponents first. */
  pairedFirst: Card[];
  /** Those of these players who are then still free split into S1 and S2. */
  remainder: Card[];
}

export const playersOf = ({ movedDown, residents }: Bracket): Card[] => movedDown.concat(residents);

export const isMovedDown = (card: Card, bracket: Bracket): boolean => card.score > bracket.score;

export const mayTakeBye = (card: Card, round: Round): boolean =>
  card.mayHaveBye && card.score <= round.byeScore;

/** The bracket that `downfloaters` would make with the next scoregroup. */
export function followingBracket(bracket: Bracket, downfloaters: Card[]): Bracket {
  const [residents, ...below] = bracket.below;
  const { score } = residents[0];
  const criteria = bracket.criteria.flatMap((entry) =>
    'following' in entry ? entry.following : [],
  );
  return {
    ...bracket,
    movedDown: downfloaters,
    residents,
    score,
    lowestScore: score,
    below,
    criteria,
  };
}

export const looksAhead = ({ criteria }: Bracket): boolean =>
  criteria.some((entry) => 'following' in entry);

/** The candidate that a matching gives, where the bracket's players are its first vertices. */
export function candidateFrom(players: Card[], mate: Int32Array): Candidate {
  const candidate: Candidate = { pairs: [], downfloaters: [] };
  players.forEach((card, index) => {
    const other = mate[index];
    if (other < 0 || other >= players.length) candidate.downfloaters.push(card);
    else if (other > index) candidate.pairs.push([card, players[other]]);
  });
  return candidate;
}
