/** Scores come from results. The points that a file states are only a check on them. */

import { listed } from '../english.ts';
import { type BasicPoints, hundredths, pointSystem, pointsFor, scoreAfter } from '../points.ts';
import { isRoundRobin, type PointSystem } from '../tournament.ts';
import { FIELDS } from './layout.ts';
import type { ParseState } from './parse-state.ts';
import { WHOLE_FILE } from './problems.ts';
import { fieldPlace, type PlayerLine } from './read-player.ts';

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

export function checkScores(state: ParseState, paired: number): void {
  const { tournament, diagnostics } = state;
  const entries = [...state.players.values()];
  const wrong = entries.filter((entry) => !addsUp(entry, paired, tournament.points));
  // One stray score is a slip of the pen, and no evidence of another system.
  const inferred =
    wrong.length > 1 &&
    state.statedPointCodes.size === 0 &&
    (isRoundRobin(tournament) ? UNSTATED_IN_ROUND_ROBIN : UNSTATED_SYSTEMS)
      .map(pointSystem)
      .find((points) => entries.every((entry) => addsUp(entry, paired, points)));
  if (inferred) {
    tournament.points = inferred;
    const { white, byes } = inferred;
    const values = listed([
      `${white.win} for a win`,
      `${white.draw} for a draw`,
      `${byes.pairing} for the pairing bye`,
    ]);
    diagnostics.warn(WHOLE_FILE, `the file names no point system, but its scores show ${values}`);
    return;
  }
  for (const { player, line, statedPoints } of wrong) {
    const score = scoreAfter(player, paired, tournament.points);
    const cause = `the results add up to ${score}, which is used in place of ${statedPoints}`;
    diagnostics.warn(fieldPlace(line, FIELDS.points), cause);
  }
}

/** Programs differ on whether byes entered ahead, and games without a result, count yet. */
function addsUp(
  { player, statedPoints }: PlayerLine,
  paired: number,
  points: PointSystem,
): boolean {
  if (statedPoints === null) return true;
  let total = 0;
  let pending = 0;
  for (let round = 0; round <= player.outcomes.length; round++) {
    if (
      round >= paired &&
      (isShown(total, statedPoints) || isShown(total - pending, statedPoints))
    ) {
      return true;
    }
    const outcome = player.outcomes[round];
    const worth = hundredths(pointsFor(outcome, points));
    total += worth;
    if (outcome?.kind === 'pending') pending += worth;
  }
  return false;
}

/** The field has four columns: one decimal at most, and none from 100 points on. */
function isShown(total: number, stated: number): boolean {
  return Math.abs(total - hundredths(stated)) <= (stated < 100 ? 5 : 50);
}
