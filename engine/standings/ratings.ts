/** Article 10: the tie-breaks made of ratings. A game against an unrated player is left out. */
import type { TiebreakShare } from './codes.ts';
import { gameOpponent, type SheetLine } from './score-sheet.ts';
import { average, cut, cutPhrase, individual, lowest, share, type Tiebreak } from './shares.ts';

/** Table 8.1.1 of FIDE's rating regulations: the rating difference for 50%, 51%, … 100%. */
const DIFFERENCES = [
  0, 7, 14, 21, 29, 36, 43, 50, 57, 65, 72, 80, 87, 95, 102, 110, 117, 125, 133, 141, 149, 158, 166,
  175, 184, 193, 202, 211, 220, 230, 240, 251, 262, 273, 284, 296, 309, 322, 336, 351, 366, 383,
  401, 422, 444, 470, 501, 538, 589, 677, 800,
];

const PERCENT = { win: 100, draw: 50, loss: 0 };

function opponentRating(line: SheetLine): TiebreakShare {
  // Article 15.2: here a forfeit is an unplayed round in every system.
  const met = line.outcome.kind === 'forfeit' ? null : gameOpponent(line);
  if (!met) return share(line, null, 'Not played.');
  return met.player.rating ? share(line, met.player.rating) : share(line, null, 'Unrated.');
}

/** Article 10.1. */
export function averageRating(low = 0): Tiebreak {
  const method = `The average rating of the opponents met at the board${cutPhrase(low)}`;
  return individual(method, ({ lines }) => {
    const shares = lines.map(opponentRating);
    for (let count = 0; count < low; count++) cut(lowest(shares), 'Cut, as the lowest.');
    return average(shares, 0);
  });
}

/** Article 10.2. */
export const performanceRating: Tiebreak = individual(
  'The average rating of the opponents, plus FIDE’s rating difference for the score against them.',
  ({ lines }) => {
    const shares = lines.map((line) =>
      line.outcome.kind === 'pending' ? share(line, null, 'No result yet.') : opponentRating(line),
    );
    const results = lines.flatMap(({ outcome }, index) =>
      outcome.kind === 'game' && shares[index].counted ? PERCENT[outcome.result] : [],
    );
    if (results.length === 0) return { value: 0, shares };
    const lead = Math.round(results.reduce((a, b) => a + b) / results.length) - 50;
    const difference = Math.sign(lead) * DIFFERENCES[Math.abs(lead)];
    return { value: average(shares, 0).value + difference, shares };
  },
);

/** Article 10.6. */
export const ownRating: Tiebreak = individual(
  'The player’s own rating, or 0 if they have none.',
  ({ player }) => ({ value: player.rating ?? 0, shares: [] }),
);
