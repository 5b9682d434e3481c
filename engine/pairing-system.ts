import type { ExplainOptions } from './dutch/explanation/explain.ts';
import type { RoundOptions } from './dutch/options.ts';
import type { Breach, Explanation } from './dutch/public-types.ts';
import type { TiebreakCode } from './standings/codes.ts';
import type { UnplayedRounds } from './standings/score-sheet.ts';
import type { Pairing, Tournament } from './tournament.ts';

/** All that whoever runs a tournament needs to know of the system that pairs it. */
export interface PairingSystem {
  /** @throws NoLegalPairingError if the system has no pairing for that round. */
  pair(tournament: Tournament, options: RoundOptions): Pairing;
  explain(tournament: Tournament, options: ExplainOptions): Explanation;
  /** The absolute criteria that a pairing made by hand breaks. */
  breaches(tournament: Tournament, pairing: Pairing, options: RoundOptions): Breach[];
  inBoardOrder(tournament: Tournament, pairing: Pairing, options: RoundOptions): Pairing;
  /** Whether the round has one right pairing, or may have any that breaks no criterion. */
  prescribes(tournament: Tournament, options: RoundOptions): boolean;
  defaultTiebreaks: readonly TiebreakCode[];
  unplayedRounds: UnplayedRounds;
}
