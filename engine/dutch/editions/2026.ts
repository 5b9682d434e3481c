import { pointsFor } from '../../points.ts';
import { isPairingBye } from '../../rounds.ts';
import { isMovedDown } from '../bracket.ts';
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
  residentsFloatingAgain,
  TWO_ROUNDS_AGO,
  thirdColoursRunning,
  upfloatsAgain,
} from '../measures.ts';
import { MILD, STRONG } from '../preference.ts';

const mostPairs: Criterion = { article: 'C6', title: 'the fewest downfloaters', ...downfloaters };

const lowestDownfloaters: Criterion = {
  article: 'C7',
  title: 'the lowest scores moving down',
  downfloater: downfloatDifference,
  asList: true,
};

function differencesOfMovedDownAgain(when: FloatRound): Measure {
  return {
    ...differencesOfDownfloatsAgain(when),
    downfloater: (player, bracket) =>
      isMovedDown(player, bracket) && player.floats[when] === 'down'
        ? downfloatDifference(player, bracket)
        : 0,
  };
}

const criteria: Edition['criteria'] = [
  mostPairs,
  lowestDownfloaters,
  {
    article: 'C8',
    title: 'downfloaters who can be paired in the next bracket',
    following: [mostPairs, lowestDownfloaters],
  },
  {
    article: 'C9',
    title: 'the bye for a player with the fewest unplayed games',
    downfloater: (player) => player.unplayedRounds,
    // C5 has fixed the bye's score, so from that score down a lone downfloater gets the bye.
    appliesTo: ({ round, score }, downfloaters) => downfloaters === 1 && score <= round.byeScore,
  },
  { article: 'C10', title: 'no colour difference past 2', ...colourDifferencesPastTwo },
  { article: 'C11', title: 'no colour three times running', ...thirdColoursRunning },
  { article: 'C12', title: 'the fewest colour preferences denied', ...colourClashes(MILD) },
  {
    article: 'C13',
    title: 'the fewest strong colour preferences denied',
    ...colourClashes(STRONG),
  },
  {
    article: 'C14',
    title: 'no downfloat in two rounds running',
    ...residentsFloatingAgain(LAST_ROUND),
  },
  { article: 'C15', title: 'no upfloat in two rounds running', ...upfloatsAgain(LAST_ROUND) },
  {
    article: 'C16',
    title: 'no downfloat as two rounds before',
    ...residentsFloatingAgain(TWO_ROUNDS_AGO),
  },
  { article: 'C17', title: 'no upfloat as two rounds before', ...upfloatsAgain(TWO_ROUNDS_AGO) },
  {
    article: 'C18',
    title: 'the smallest score differences for last round’s downfloaters',
    ...differencesOfMovedDownAgain(LAST_ROUND),
  },
  {
    article: 'C19',
    title: 'the smallest score differences for last round’s upfloaters',
    ...differencesOfUpfloatsAgain(LAST_ROUND),
  },
  {
    article: 'C20',
    title: 'the smallest score differences for the downfloaters of two rounds before',
    ...differencesOfMovedDownAgain(TWO_ROUNDS_AGO),
  },
  {
    article: 'C21',
    title: 'the smallest score differences for the upfloaters of two rounds before',
    ...differencesOfUpfloatsAgain(TWO_ROUNDS_AGO),
  },
];

export const EDITION_2026: Edition = {
  criteria,
  completion: { article: 'C4', title: 'a pairing for everyone below', by: 'every-bracket' },
  lowestBye: { article: 'C5', title: 'the bye for the lowest possible score' },
  // 1.4.3
  floatsUnplayed: (outcome, points) =>
    isPairingBye(outcome) || pointsFor(outcome, points) > points.white.loss,
  // C2
  barsBye: (outcome, points) =>
    isPairingBye(outcome) || pointsFor(outcome, points) >= points.white.win,
  subgroups: ({ movedDown, residents }) => ({ pairedFirst: movedDown, remainder: residents }),
  widerDifferenceWins: true,
  colourByLot: ({ drawn, place }) => alternating(drawn, place),
  // Baku 1.5: boards are ordered by the scores with their virtual points.
  virtualPointsOrderBoards: true,
  articles: {
    met: 'C1',
    bye: 'C2',
    colour: 'C3',
    bracket: '1.3',
    floater: '1.4.1',
    candidate: '3.3',
    order: '3.8',
    byeGiven: '1.5',
    allocation: {
      both: '5.2.1',
      stronger: '5.2.2',
      history: '5.2.3',
      rank: '5.2.4',
      initial: '5.2.5',
    },
  },
};
