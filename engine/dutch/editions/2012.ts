import { pointsFor } from '../../points.ts';
import { isPairingBye } from '../../rounds.ts';
import type { PointSystem } from '../../tournament.ts';
import { mayMeet } from '../absolute-criteria.ts';
import { type Bracket, isMovedDown, playersOf, type Subgroups } from '../bracket.ts';
import { alternating } from '../colour-allocation.ts';
import type { Criterion } from '../criterion.ts';
import type { Edition, Unplayed } from '../edition.ts';
import {
  colourClashes,
  downfloatDifference,
  downfloaters,
  LAST_ROUND,
  residentsFloatingAgain,
  TWO_ROUNDS_AGO,
  upfloatsAgain,
} from '../measures.ts';
import { ABSOLUTE, MILD, STRONG } from '../preference.ts';

const mostPairs: Criterion = { article: 'A.11', title: 'the most pairs', ...downfloaters };

/** The search of section C, read as the order of the requirements that it lowers last. */
const criteria: Edition['criteria'] = [
  mostPairs,
  {
    article: 'B.3',
    title: 'the lowest scores moving down',
    downfloater: (player, bracket) => downfloatDifference(player, bracket) ** 2,
  },
  {
    article: 'B.3',
    title: 'the smallest score differences',
    pair: (higher, lower) => (higher.score - lower.score) ** 2,
  },
  {
    article: 'C.12',
    title: 'downfloaters who can be paired in the next bracket',
    following: [
      mostPairs,
      {
        article: 'A.3',
        title: 'the most moved-down players paired',
        downfloater: (player, bracket) => Number(isMovedDown(player, bracket)),
      },
    ],
  },
  {
    article: 'C.10.g',
    title: 'the fewest top scorers who meet against an absolute colour preference',
    ...colourClashes(ABSOLUTE),
  },
  {
    article: 'A.7.d',
    title: 'the fewest strong colour preferences denied in an odd round',
    ...colourClashes(STRONG),
    appliesTo: ({ round }) => round.number % 2 === 1,
  },
  { article: 'B.4', title: 'the fewest colour preferences denied (X)', ...colourClashes(MILD) },
  {
    article: 'A.7.e',
    title: 'the fewest strong colour preferences denied in an even round (Z)',
    ...colourClashes(STRONG),
    appliesTo: ({ round }) => round.number % 2 === 0,
  },
  {
    article: 'B.5',
    title: 'no downfloat in two rounds running',
    ...residentsFloatingAgain(LAST_ROUND),
  },
  {
    article: 'B.6',
    title: 'no downfloat as two rounds before',
    ...residentsFloatingAgain(TWO_ROUNDS_AGO),
  },
  { article: 'B.5', title: 'no upfloat in two rounds running', ...upfloatsAgain(LAST_ROUND) },
  { article: 'B.6', title: 'no upfloat as two rounds before', ...upfloatsAgain(TWO_ROUNDS_AGO) },
];

/** B.1.b: the same rounds give a downfloat and bar the bye. */
function scoredWithoutPlaying(outcome: Unplayed, points: PointSystem): boolean {
  return pointsFor(outcome, points) > 0 || isPairingBye(outcome);
}

function subgroups(bracket: Bracket): Subgroups {
  const players = playersOf(bracket);
  // C.13: a merged bracket is heterogeneous, however many moved down.
  if (bracket.lowestScore < bracket.score)
    return { pairedFirst: bracket.movedDown, remainder: players };
  // C.1: a player without a possible opponent moves down before the subgroups are made.
  const compatible = players.filter((a) => players.some((b) => a !== b && mayMeet(a, b)));
  const movedDown = compatible.filter((player) => isMovedDown(player, bracket));
  // A.3: a bracket of which at least half moved down is treated as homogeneous.
  if (2 * movedDown.length >= compatible.length) return { pairedFirst: [], remainder: compatible };
  return { pairedFirst: movedDown, remainder: compatible.slice(movedDown.length) };
}

export const EDITION_2012: Edition = {
  criteria,
  completion: { article: 'C.13', title: 'a pairing for the lowest bracket', by: 'collapse' },
  lowestBye: null,
  floatsUnplayed: scoredWithoutPlaying,
  barsBye: scoredWithoutPlaying,
  subgroups,
  widerDifferenceWins: false,
  // E.5 speaks of round 1 alone. Later rounds follow the edition's reference engine.
  colourByLot: ({ round, place, number, drawn, firstOnRecord }) =>
    round === 1 ? alternating(drawn, place) : alternating(firstOnRecord ?? drawn, number + 1),
  virtualPointsOrderBoards: true,
  articles: {
    met: 'B.1.a',
    bye: 'B.1.b',
    colour: 'B.2',
    bracket: 'A.3',
    floater: 'A.3',
    candidate: 'C.6',
    order: 'D',
    byeGiven: 'A.5',
    allocation: { both: 'E.1', stronger: 'E.2', history: 'E.3', rank: 'E.4', initial: 'E.5' },
  },
};
