import { roundRobinLength, type SystemName } from '../engine/vocabulary.ts';

/** Whether a Swiss of so many rounds would, or easily could, run out of legal pairings. */
export function isSmallField(players: number, rounds: number): boolean {
  return players <= rounds + 1;
}

/**
 * What a small field plays instead: all-play-all, twice where the planned rounds allow. Two players
 * play a match over all of them.
 * @example smallFieldFormat(4, 7) // { system: 'double-round-robin', rounds: 6 }
 */
export function smallFieldFormat(
  players: number,
  planned: number,
): { system: SystemName; rounds: number } {
  const twice = roundRobinLength(players, 2);
  if (twice > planned) return { system: 'round-robin', rounds: roundRobinLength(players) };
  return { system: 'double-round-robin', rounds: players === 2 ? planned : twice };
}
