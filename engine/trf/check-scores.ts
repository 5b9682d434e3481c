/** Scores come from results. The points that a file states check them, and fill their gaps. */

import { listed } from '../english.ts';
import {
  adjustmentAfter,
  type BasicPoints,
  hundredths,
  pointSystem,
  pointsFor,
  scoreAfter,
} from '../points.ts';
import { isRoundRobin, type PointSystem } from '../tournament.ts';
import { byesWorth, enterByes, type FoundBye } from './blank-byes.ts';
import { FIELDS } from './layout.ts';
import type { ParseState } from './parse-state.ts';
import { WHOLE_FILE } from './problems.ts';
import { fieldPlace, isBlankBye, type PlayerLine } from './read-player.ts';

/** Older files show their point system only through their scores. */
const UNSTATED_SYSTEMS: BasicPoints[] = [
  { win: 1, draw: 0.5, loss: 0, pairingBye: 0.5 },
  { win: 3, draw: 1, loss: 0 },
  { win: 3, draw: 1, loss: 0, pairingBye: 1 },
  { win: 2, draw: 1, loss: 0 },
];

const UNSTATED_IN_ROUND_ROBIN: BasicPoints[] = [
  ...UNSTATED_SYSTEMS.map((points) => ({ ...points, pairingBye: 0 })),
  { win: 1, draw: 0.5, loss: 0 },
  ...UNSTATED_SYSTEMS,
];

/** Blank byes are fitted only to the likeliest totals: with enough tries, any slip would fit. */
const TOTALS_TRIED = 3;

/** How the points column fits the results under one point system. */
interface Reading {
  points: PointSystem;
  /** The blank byes that make up stated scores. */
  byes: FoundBye[];
  wrong: PlayerLine[];
}

export function checkScores(state: ParseState, paired: number): void {
  const { tournament, diagnostics } = state;
  const { points, byes, wrong } = bestReading(state, paired);
  if (points !== tournament.points) {
    tournament.points = points;
    const values = listed([
      `${points.white.win} for a win`,
      `${points.white.draw} for a draw`,
      `${points.byes.pairing} for the pairing bye`,
    ]);
    diagnostics.warn(WHOLE_FILE, `the file names no point system, but its scores show ${values}`);
  }
  enterByes(byes, state, paired);
  for (const { player, line, statedPoints } of wrong) {
    const score = scoreAfter(player, paired, points);
    const cause = `the results add up to ${score}, which is used in place of ${statedPoints}`;
    diagnostics.warn(fieldPlace(line, FIELDS.points), cause);
  }
}

function bestReading(
  { tournament, players, statedPointCodes }: ParseState,
  paired: number,
): Reading {
  const entries = [...players.values()].filter(({ statedPoints }) => statedPoints !== null);
  const isInPlay = tournament.players.some(
    ({ outcomes }) => outcomes[paired - 1]?.kind === 'pending',
  );
  const rounds = { paired, complete: isInPlay ? paired - 1 : paired };
  const own = readingBy(tournament.points, entries, rounds);
  // One stray score is a slip of the pen, and no evidence of another system.
  if (own.wrong.length <= 1 || statedPointCodes.size > 0) return own;
  const fitting = (isRoundRobin(tournament) ? UNSTATED_IN_ROUND_ROBIN : UNSTATED_SYSTEMS)
    .map((points) => readingBy(pointSystem(points), entries, rounds))
    .filter(({ wrong }) => wrong.length === 0);
  return fitting.sort((a, b) => a.byes.length - b.byes.length)[0] ?? own;
}

interface Rounds {
  paired: number;
  /** Those before the round in play, if there is one. */
  complete: number;
}

function readingBy(points: PointSystem, entries: PlayerLine[], rounds: Rounds): Reading {
  const reading: Reading = { points, byes: [], wrong: [] };
  const addsUp = (entry: PlayerLine, countsPending: boolean): boolean =>
    possibleTotals(entry, rounds, points, countsPending).some((total) =>
      isShown(total, entry.statedPoints as number),
    );
  // A game without a result and a blank bye can explain the same half point. Other lines tell which.
  const countsPending = entries.some(
    (entry) =>
      !addsUp(entry, false) &&
      addsUp(entry, true) &&
      !entry.player.outcomes.some((_, index) => isBlankBye(entry, index + 1)),
  );
  for (const entry of entries) {
    if (addsUp(entry, countsPending)) continue;
    const stated = hundredths(entry.statedPoints as number);
    const byes = possibleTotals(entry, rounds, points, countsPending)
      .slice(0, TOTALS_TRIED)
      .map((total) => byesWorth(stated - total, entry, rounds.paired, points))
      .find(Boolean);
    if (byes) reading.byes.push(...byes);
    else if (!addsUp(entry, !countsPending)) reading.wrong.push(entry);
  }
  return reading;
}

/**
 * In hundredths, the likeliest first. Programs differ on whether the round in play, byes entered
 * ahead, and penalty or bonus points count yet.
 */
function possibleTotals(
  { player }: PlayerLine,
  { paired, complete }: Rounds,
  points: PointSystem,
  countsPending: boolean,
): number[] {
  const totals: number[] = [];
  for (let round = 0, total = 0; round <= player.outcomes.length; round++) {
    if (round === paired) totals.unshift(total);
    else if (round >= complete) totals.push(total);
    const outcome = player.outcomes[round];
    if (countsPending || outcome?.kind !== 'pending')
      total += hundredths(pointsFor(outcome, points));
  }
  if (!player.adjustments) return totals;
  const extra = hundredths(adjustmentAfter(player, paired));
  return [...totals.map((total) => total + extra), ...totals];
}

/** The field has four columns: one decimal at most, and none from 100 points on, or from −10 down. */
function isShown(total: number, stated: number): boolean {
  return Math.abs(total - hundredths(stated)) <= (stated < 100 && stated > -10 ? 5 : 50);
}
