import type { Breach, Explanation } from './dutch/public-types.ts';
import type { TiebreakCode } from './standings/codes.ts';
import type { UnplayedRounds } from './standings/score-sheet.ts';
import type { Pairing, Tournament } from './tournament.ts';

/** All that whoever runs a tournament needs to know of the system that pairs it. */
export interface PairingSystem {
  /** @throws NoLegalPairingError if the system has no pairing for that round. */
  pair(tournament: Tournament, options: { round: number }): Pairing;
  explain(tournament: Tournament, options: { round: number; players: number[] }): Explanation;
  /** The absolute criteria that a pairing made by hand breaks. */
  breaches(tournament: Tournament, pairing: Pairing, options: { round: number }): Breach[];
  inBoardOrder(tournament: Tournament, pairing: Pairing, options: { round: number }): Pairing;
  defaultTiebreaks: readonly TiebreakCode[];
  unplayedRounds: UnplayedRounds;
}
