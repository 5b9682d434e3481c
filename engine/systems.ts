import { breaches, inBoardOrder } from './dutch/check-pairing.ts';
import { explain } from './dutch/explanation/explain.ts';
import { pair } from './dutch/pair.ts';
import type { PairingSystem } from './pairing-system.ts';
import { DEFAULT_TIEBREAKS } from './standings/codes.ts';
import { SWISS_UNPLAYED_ROUNDS } from './standings/unplayed-rounds.ts';
import { DEFAULT_SYSTEM, type SystemName, type Tournament } from './tournament.ts';

const PAIRING_SYSTEMS: Record<SystemName, PairingSystem> = {
  dutch: {
    pair,
    explain,
    breaches,
    inBoardOrder,
    defaultTiebreaks: DEFAULT_TIEBREAKS,
    unplayedRounds: SWISS_UNPLAYED_ROUNDS,
  },
};

export function systemOf({ system = DEFAULT_SYSTEM }: Pick<Tournament, 'system'>): PairingSystem {
  return PAIRING_SYSTEMS[system];
}
