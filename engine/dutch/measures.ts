/** The measures that more than one edition uses. */
import type { Bracket } from './bracket.ts';
import { allocateByPreference } from './colour-allocation.ts';
import type { Measure } from './criterion.ts';
import type { Participant } from './participant.ts';
import { ABSOLUTE, clashes, type Strength } from './preference.ts';

export const LAST_ROUND = 0;
export const TWO_ROUNDS_AGO = 1;
export type FloatRound = typeof LAST_ROUND | typeof TWO_ROUNDS_AGO;

const ONE_POINT = 100;

/** A.8 (2017): a downfloater's score difference is to one point below the bracket's lowest. */
export const downfloatDifference = (player: Participant, bracket: Bracket): number =>
  player.score - bracket.lowestScore + ONE_POINT;

export const downfloaters: Measure = { downfloater: () => 1 };

export function colourClashes(strength: Strength): Measure {
  return { pair: (a, b) => Number(clashes(a, b, strength)), countsClashes: strength };
}

/** Only a topscorer's pair can deny a player an absolute preference. */
function deniedAbsolute(isAffected: (denied: Participant) => boolean): Measure {
  return {
    pair(higher, lower, { round }) {
      if (!clashes(higher, lower, ABSOLUTE)) return 0;
      const isGranted = allocateByPreference(higher, lower, round.edition)?.colour === higher.wants;
      return Number(isAffected(isGranted ? lower : higher));
    },
  };
}

export const colourDifferencesPastTwo: Measure = deniedAbsolute(
  ({ colourDifference }) => Math.abs(colourDifference) >= 2,
);

export const thirdColoursRunning: Measure = deniedAbsolute(({ colours, wants }) =>
  colours.slice(-2).every((colour) => colour !== wants),
);

export function residentsFloatingAgain(when: FloatRound): Measure {
  return {
    downfloater: (player, { score }) =>
      Number(player.score <= score && player.floats[when] === 'down'),
  };
}

export function upfloatsAgain(when: FloatRound): Measure {
  return {
    pair: (higher, lower) => Number(higher.score > lower.score && lower.floats[when] === 'up'),
  };
}

export function differencesOfUpfloatsAgain(when: FloatRound): Measure {
  return {
    pair: (higher, lower) => (lower.floats[when] === 'up' ? higher.score - lower.score : 0),
    asList: true,
  };
}

export function differencesOfDownfloatsAgain(when: FloatRound): Measure {
  return {
    pair: (higher, lower) => (higher.floats[when] === 'down' ? higher.score - lower.score : 0),
    downfloater: (player, bracket) =>
      player.floats[when] === 'down' ? downfloatDifference(player, bracket) : 0,
    asList: true,
  };
}
