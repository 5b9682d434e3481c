/** What a tournament is paired by, as the output names it: a Dutch edition, or another system. */
import {
  isRoundRobin,
  type Rules,
  type SystemName,
  type Tournament,
} from '../engine/tournament.ts';

export function basisData(
  tournament: Tournament,
  rules: Rules,
): { rules: Rules } | { system?: SystemName } {
  return isRoundRobin(tournament) ? { system: tournament.system } : { rules };
}

/** @example basisName(tournament, '2026') // '2026 rules', or 'double round robin' */
export function basisName(tournament: Tournament, rules: Rules | null): string {
  if (!isRoundRobin(tournament)) return `${rules} rules`;
  return tournament.system === 'round-robin' ? 'round robin' : 'double round robin';
}

/** @example basisPhrase(tournament, '2026') // 'by the 2026 rules', or 'as a round robin' */
export function basisPhrase(tournament: Tournament, rules: Rules | null): string {
  return `${isRoundRobin(tournament) ? 'as a' : 'by the'} ${basisName(tournament, rules)}`;
}
