/** The pairing functions of the library. Each follows the tournament's own system. */
import type { ExplainOptions } from './dutch/explanation/explain.ts';
import type { RoundOptions } from './dutch/options.ts';
import type { Breach, Explanation } from './dutch/public-types.ts';
import { systemOf } from './systems.ts';
import type { Pairing, Tournament } from './tournament.ts';

/**
 * Pairs a round.
 * @throws NoLegalPairingError if every way to pair a Swiss round breaks an absolute criterion.
 * @example const { boards, bye } = pair(tournament, { rules: '2012' });
 */
export function pair(tournament: Tournament, options: RoundOptions = {}): Pairing {
  return systemOf(tournament).pair(tournament, options);
}

/**
 * Why the rules give each player their opponent and colour, as data and in plain sentences.
 * @throws NoLegalPairingError if the round has no legal pairing.
 * @example explain(tournament, { round: 4, players: [12] }).players[0].reasons
 */
export function explain(tournament: Tournament, options: ExplainOptions = {}): Explanation {
  return systemOf(tournament).explain(tournament, options);
}

/**
 * The absolute criteria that a pairing breaks.
 * @example breaches(tournament, { boards: [{ white: 1, black: 2 }], bye: null })
 */
export function breaches(
  tournament: Tournament,
  pairing: Pairing,
  options: RoundOptions = {},
): Breach[] {
  return systemOf(tournament).breaches(tournament, pairing, options);
}

/**
 * The same pairs, in the order in which the rules publish them.
 * @example inBoardOrder(tournament, recordedPairs(tournament, 3), { round: 3 })
 */
export function inBoardOrder(
  tournament: Tournament,
  pairing: Pairing,
  options: RoundOptions = {},
): Pairing {
  return systemOf(tournament).inBoardOrder(tournament, pairing, options);
}
