import { explain } from './dutch/explanation/explain.ts';
import { breaches, inBoardOrder } from './dutch/judge.ts';
import { pair } from './dutch/pair.ts';
import type { PairingSystem } from './pairing-system.ts';
import { DEFAULT_TIEBREAKS } from './standings/codes.ts';
import { DEFAULT_SYSTEM, type SystemName, type Tournament } from './tournament.ts';

const PAIRING_SYSTEMS: Record<SystemName, PairingSystem> = {
  dutch: { pair, explain, breaches, inBoardOrder, defaultTiebreaks: DEFAULT_TIEBREAKS },
};

export function systemOf({ system = DEFAULT_SYSTEM }: Pick<Tournament, 'system'>): PairingSystem {
  return PAIRING_SYSTEMS[system];
}
