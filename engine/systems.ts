import { breaches, inBoardOrder } from './dutch/check-pairing.ts';
import { explain } from './dutch/explanation/explain.ts';
import { pair } from './dutch/pair.ts';
import { ArgumentError } from './errors.ts';
import type { PairingSystem } from './pairing-system.ts';
import * as roundRobin from './round-robin/index.ts';
import { defaultTiebreaks } from './standings/codes.ts';
import { ROUND_ROBIN_UNPLAYED_ROUNDS, SWISS_UNPLAYED_ROUNDS } from './standings/unplayed-rounds.ts';
import { DEFAULT_SYSTEM, SYSTEMS, type SystemName, type Tournament } from './tournament.ts';

/** The tournament itself says how many cycles it has. */
const ROUND_ROBIN: PairingSystem = {
  pair: roundRobin.pair,
  explain: roundRobin.explain,
  breaches: roundRobin.breaches,
  inBoardOrder: roundRobin.inBoardOrder,
  prescribes: roundRobin.prescribes,
  defaultTiebreaks: defaultTiebreaks('round-robin'),
  unplayedRounds: ROUND_ROBIN_UNPLAYED_ROUNDS,
};

const PAIRING_SYSTEMS: Record<SystemName, PairingSystem> = {
  dutch: {
    pair,
    explain,
    breaches,
    inBoardOrder,
    prescribes: () => true,
    defaultTiebreaks: defaultTiebreaks('dutch'),
    unplayedRounds: SWISS_UNPLAYED_ROUNDS,
  },
  'round-robin': ROUND_ROBIN,
  'double-round-robin': ROUND_ROBIN,
};

/** A caller without types may name any system. */
export function assertSystem(system: SystemName = DEFAULT_SYSTEM): void {
  if (!SYSTEMS.includes(system)) {
    throw new ArgumentError(
      `There is no system ${JSON.stringify(system)}: use '${SYSTEMS.join("', '")}'.`,
    );
  }
}

export function systemOf({ system = DEFAULT_SYSTEM }: Pick<Tournament, 'system'>): PairingSystem {
  assertSystem(system);
  return PAIRING_SYSTEMS[system];
}
