import type { Criterion, LookAhead } from './criterion.ts';
import type { Edition } from './edition.ts';
import type { Participant } from './participant.ts';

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
  movedDown: Participant[];
  residents: Participant[];
  /** The highest and lowest scores of the residents. They differ only after a collapse. */
  score: number;
  lowestScore: number;
  /** The lower scoregroups, the highest first. */
  below: Participant[][];
  /** Whether its downfloaters and everyone below must be able to complete the round. */
  mustComplete: boolean;
  /** The edition's criteria that hold here. */
  criteria: (Criterion | LookAhead)[];
}

export type Pair = [higher: Participant, lower: Participant];

/** One way to pair a bracket. */
export interface Candidate {
  pairs: Pair[];
  downfloaters: Participant[];
}

/** How a bracket's candidates are generated. */
export interface Subgroups {
  /** Moved-down players who are given their opponents first. */
  pairedFirst: Participant[];
  /** Those of these players who are then still free split into S1 and S2. */
  remainder: Participant[];
}

export const playersOf = ({ movedDown, residents }: Bracket): Participant[] =>
  movedDown.concat(residents);

export const isMovedDown = (player: Participant, bracket: Bracket): boolean =>
  player.score > bracket.score;

export const mayTakeBye = (player: Participant, round: Round): boolean =>
  player.mayHaveBye && player.score <= round.byeScore;

/** The bracket that `downfloaters` would make with the next scoregroup. */
export function followingBracket(bracket: Bracket, downfloaters: Participant[]): Bracket {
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
export function candidateFrom(players: Participant[], mate: Int32Array): Candidate {
  const candidate: Candidate = { pairs: [], downfloaters: [] };
  players.forEach((player, index) => {
    const other = mate[index];
    if (other < 0 || other >= players.length) candidate.downfloaters.push(player);
    else if (other > index) candidate.pairs.push([player, players[other]]);
  });
  return candidate;
}
