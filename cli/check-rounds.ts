/** Checking the rounds of a file, for `upfloat check` and for the drop-in. */
import { checkRound } from '../engine/check-round.ts';
import type { RoundCheck } from '../engine/dutch/public-types.ts';
import { roundsPaired } from '../engine/rounds.ts';
import type { Rules, Tournament } from '../engine/tournament.ts';
import { CliError } from './errors.ts';
import { progress } from './terminal.ts';

/** The one round that was asked for, or else all, each checked when its turn comes. */
export function* checkRounds(
  tournament: Tournament,
  rules: Rules,
  only: number | undefined,
): Generator<RoundCheck> {
  const paired = roundsPaired(tournament);
  if (only && only > paired) {
    throw new CliError(`Round ${only} can't be checked: the file holds ${paired} so far.`);
  }
  for (let round = only ?? 1; round <= (only ?? paired); round++) {
    progress(`Checking round ${round} of ${paired}…`);
    yield checkRound(tournament, { rules, round });
  }
}
