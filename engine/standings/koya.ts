import { gameOpponent, sum } from './score-sheet.ts';
import { share, type Tiebreak, total } from './shares.ts';

/** Articles 9.2 and 14.5. `steps` moves the limit by that many half points. */
export function koya(steps = 0): Tiebreak {
  const size = Math.abs(steps) === 1 ? 'half a point' : 'a point';
  const moved = steps === 0 ? '' : `, ${steps > 0 ? 'plus' : 'less'} ${size}`;
  return {
    method: `The points won from those who have at least half of the possible score${moved}.`,
    value(tied, crosstable) {
      const limit = sum([crosstable.possibleScore / 2, steps / 2]);
      return tied.map(({ lines }) =>
        total(
          lines.map((line) => {
            const met = gameOpponent(line);
            if (!met) return share(line, null, 'No game that counts.');
            if (met.score >= limit) return share(line, line.points);
            return share(line, null, `The opponent’s score is below ${limit}.`);
          }),
        ),
      );
    },
  };
}
