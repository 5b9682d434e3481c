/** Article 7: the tie-breaks made of a player's own rounds. */
import { adjustmentAfter } from '../points.ts';
import { type Crosstable, isVoluntary, type SheetLine } from './score-sheet.ts';
import { cut, individual, share, type Tiebreak, total } from './shares.ts';
import { sum } from './sums.ts';

function counting(
  method: string,
  counts: (line: SheetLine, crosstable: Crosstable) => boolean,
): Tiebreak {
  return individual(method, ({ lines }, crosstable) =>
    total(lines.map((line) => share(line, counts(line, crosstable) ? 1 : 0))),
  );
}

function isWon({ outcome, isGame }: SheetLine): boolean {
  if (outcome.kind === 'forfeit') return isGame && outcome.won;
  return outcome.kind === 'game' && outcome.result === 'win';
}

/** Nobody had the black pieces in a forfeit, whatever the system. FIDE's checker reads 15.2 so. */
const isWithBlack = ({ outcome }: SheetLine): boolean =>
  (outcome.kind === 'game' || outcome.kind === 'pending') && outcome.colour === 'black';

/** Record 212 of a TRF can put the points behind a tie-break. */
export const ownPoints: Tiebreak = individual(
  'The player’s points, which count at this place among the tie-breaks.',
  ({ score }) => ({ value: score, shares: [] }),
);

/** Article 7.1. */
export const wins: Tiebreak = counting(
  'The number of rounds, played or not, that gave the points of a win.',
  (line, { points }) => isWon(line) || (!line.isFree && line.points === points.white.win),
);

/** Article 7.2. */
export const gamesWon: Tiebreak = counting(
  'The number of games won at the board, or by forfeit in a round robin.',
  isWon,
);

/** Article 7.3. */
export const gamesWithBlack: Tiebreak = counting(
  'The number of games played at the board with Black.',
  isWithBlack,
);

/** Article 7.4. */
export const gamesWonWithBlack: Tiebreak = counting(
  'The number of games won at the board with Black.',
  (line) => isWon(line) && isWithBlack(line),
);

/** Articles 7.5 and 14.1.1.c. */
export function progressiveScores(cuts = 0): Tiebreak {
  const from = cuts > 0 ? `, from round ${cuts + 1} on` : '';
  return individual(
    `The sum of the player’s scores after each round${from}.`,
    ({ player, lines }, { annulled }) => {
      let earned = 0;
      const shares = lines.map((line) => {
        earned = sum([earned, line.points]);
        const extra = annulled.has(player.number) ? 0 : adjustmentAfter(player, line.round);
        return share(line, sum([earned, extra]));
      });
      for (const early of shares.slice(0, cuts)) cut(early, 'Cut, as the least significant.');
      return total(shares);
    },
  );
}

/** Article 7.6. */
export const roundsElected: Tiebreak = counting(
  'The number of rounds that were not a requested bye, an absence or a loss by forfeit.',
  ({ outcome, isFree }) => !isFree && !isVoluntary(outcome),
);

/** Article 7.7. */
export const standardPoints: Tiebreak = individual(
  'One for each round with more points than the opponent, and a half for each with as many.',
  ({ lines }, { points }) =>
    total(
      lines.map((line) => {
        if (line.isFree) return share(line, null, 'No game that counts.');
        if (line.outcome.kind === 'pending') return share(line, null, 'No result yet.');
        const played = line.outcome.kind === 'game' ? line.opponent : null;
        const par = played?.lines[line.round - 1].points ?? points.white.draw;
        return share(line, (Math.sign(line.points - par) + 1) / 2);
      }),
    ),
);

/** Article 7.8. */
export const pairingNumber: Tiebreak = {
  ...individual('The pairing number: the lower ranks first.', ({ player }) => ({
    value: player.number,
    shares: [],
  })),
  ascending: true,
};
