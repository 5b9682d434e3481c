import { gameOpponent } from './score-sheet.ts';
import { individual, share, type Tiebreak, total } from './shares.ts';
import { sum } from './sums.ts';

/** Articles 9.2 and 14.5. `steps` moves the limit by that many half points. */
export function koya(steps = 0): Tiebreak {
  const size = Math.abs(steps) === 1 ? 'half a point' : 'a point';
  const moved = steps === 0 ? '' : `, ${steps > 0 ? 'plus' : 'less'} ${size}`;
  return individual(
    `The points won from those who have at least half of the possible score${moved}.`,
    ({ lines }, { possibleScore }) => {
      const limit = sum([possibleScore / 2, steps / 2]);
      const below = `The opponent’s score is below ${limit}.`;
      return total(
        lines.map((line) => {
          const met = gameOpponent(line);
          if (!met) return share(line, null, 'No game that counts.');
          return met.score >= limit ? share(line, line.points) : share(line, null, below);
        }),
      );
    },
  );
}
