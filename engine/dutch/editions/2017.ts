import { isPairingBye } from '../../rounds.ts';
import { alternating } from '../colour-allocation.ts';
import type { Criterion, Measure } from '../criterion.ts';
import type { Edition } from '../edition.ts';
import {
  colourClashes,
  colourDifferencesPastTwo,
  differencesOfDownfloatsAgain,
  differencesOfUpfloatsAgain,
  downfloatDifference,
  downfloaters,
  type FloatRound,
  LAST_ROUND,
  TWO_ROUNDS_AGO,
  thirdColoursRunning,
  upfloatsAgain,
} from '../measures.ts';
import { MILD, STRONG } from '../preference.ts';

const mostPairs: Criterion = { article: 'C.5', title: 'the most pairs', ...downfloaters };

const lowestPsd: Criterion = {
  article: 'C.6',
  title: 'the smallest score differences',
  pair: (higher, lower) => higher.score - lower.score,
  downfloater: downfloatDifference,
  asList: true,
};

function downfloatsAgain(when: FloatRound): Measure {
  return {
    pair: (higher, lower) => Number(higher.score > lower.score && higher.floats[when] === 'down'),
    downfloater: (player) => Number(player.floats[when] === 'down'),
  };
}

const criteria: Edition['criteria'] = [
  mostPairs,
  lowestPsd,
  {
    article: 'C.7',
    title: 'downfloaters who can be paired in the next bracket',
    following: [mostPairs, lowestPsd],
  },
  { article: 'C.8', title: 'no colour difference past 2', ...colourDifferencesPastTwo },
  { article: 'C.9', title: 'no colour three times running', ...thirdColoursRunning },
  { article: 'C.10', title: 'the fewest colour preferences denied', ...colourClashes(MILD) },
  {
    article: 'C.11',
    title: 'the fewest strong colour preferences denied',
    ...colourClashes(STRONG),
  },
  { article: 'C.12', title: 'no downfloat in two rounds running', ...downfloatsAgain(LAST_ROUND) },
  { article: 'C.13', title: 'no upfloat in two rounds running', ...upfloatsAgain(LAST_ROUND) },
  {
    article: 'C.14',
    title: 'no downfloat as two rounds before',
    ...downfloatsAgain(TWO_ROUNDS_AGO),
  },
  { article: 'C.15', title: 'no upfloat as two rounds before', ...upfloatsAgain(TWO_ROUNDS_AGO) },
  {
    article: 'C.16',
    title: 'the smallest score differences for last round’s downfloaters',
    ...differencesOfDownfloatsAgain(LAST_ROUND),
  },
  {
    article: 'C.17',
    title: 'the smallest score differences for last round’s upfloaters',
    ...differencesOfUpfloatsAgain(LAST_ROUND),
  },
  {
    article: 'C.18',
    title: 'the smallest score differences for the downfloaters of two rounds before',
    ...differencesOfDownfloatsAgain(TWO_ROUNDS_AGO),
  },
  {
    article: 'C.19',
    title: 'the smallest score differences for the upfloaters of two rounds before',
    ...differencesOfUpfloatsAgain(TWO_ROUNDS_AGO),
  },
];

export const EDITION_2017: Edition = {
  criteria,
  completion: { article: 'C.4', title: 'a pairing for everyone below', by: 'collapse' },
  lowestBye: null,
  // A.4.b: whoever does not play, for whatever reason.
  floatsUnplayed: () => true,
  // C.2
  barsBye: (outcome) => isPairingBye(outcome) || (outcome?.kind === 'forfeit' && outcome.won),
  subgroups: ({ movedDown, residents }) => ({ pairedFirst: movedDown, remainder: residents }),
  widerDifferenceWins: true,
  colourByLot: ({ drawn, place }) => alternating(drawn, place),
  virtualPointsOrderBoards: false,
  articles: {
    met: 'C.1',
    bye: 'C.2',
    colour: 'C.3',
    bracket: 'A.3',
    floater: 'A.4',
    candidate: 'B.3',
    order: 'B.8',
    byeGiven: 'A.5',
    allocation: { both: 'E.1', stronger: 'E.2', history: 'E.3', rank: 'E.4', initial: 'E.5' },
  },
};
