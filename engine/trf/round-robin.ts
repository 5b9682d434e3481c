/** What is special about a round robin's file: its code in record 192, its length and its byes. */
import { listed } from '../english.ts';
import { cyclesPlanned, fieldOf, hasLeft } from '../round-robin/leavers.ts';
import { keepsToTable } from '../round-robin/schedule.ts';
import { isPairingBye } from '../rounds.ts';
import { isAllowedIn } from '../standings/codes.ts';
import {
  cyclesOf,
  MAX_ROUNDS,
  roundRobinLength,
  type SystemName,
  type Tournament,
} from '../tournament.ts';
import type { ParseState } from './parse-state.ts';
import { WHOLE_FILE } from './problems.ts';

/** What a code says of the schedule. A custom one doesn't say how many cycles it has. */
export interface RoundRobinType {
  table: 'berger' | 'fide' | 'custom';
  cycles: number | null;
}

export function roundRobinType(code: string): RoundRobinType | null {
  const upper = code.toUpperCase();
  if (upper === 'CUSTOM_ROUNDROBIN') return { table: 'custom', cycles: null };
  const repeats = /^BERGER_ROUNDROBIN_G([1-9]\d?)$/.exec(upper);
  if (repeats) return { table: 'berger', cycles: Number(repeats[1]) };
  const named = /^(BERGER|FIDE)_(DOUBLE)?ROUNDROBIN$/.exec(upper);
  return named && { table: named[1] === 'FIDE' ? 'fide' : 'berger', cycles: named[2] ? 2 : 1 };
}

/** The custom code is written only where it would be read back as the same system. */
export function roundRobinCode(tournament: Tournament): string {
  if (cyclesOf(tournament) > 1 && tournament.plainCycles) {
    const cycles = cyclesPlanned(tournament, fieldOf(tournament).length);
    return cycles > 2 ? `BERGER_ROUNDROBIN_G${cycles}` : 'BERGER_DOUBLEROUNDROBIN';
  }
  const isCustom = tournament.customSchedule || !keepsToTable(tournament);
  if (isCustom && cyclesShown(tournament) === cyclesOf(tournament)) return 'CUSTOM_ROUNDROBIN';
  return cyclesOf(tournament) > 1 ? 'FIDE_DOUBLEROUNDROBIN' : 'FIDE_ROUNDROBIN';
}

/** Two, if a pair has met twice or there are rounds enough for every pair to do so. */
function cyclesShown(tournament: Tournament): number {
  const hasReturnGame = tournament.players.some(({ outcomes }) => {
    const opponents = outcomes.flatMap((it) => (it && it.kind !== 'bye' ? it.opponent : []));
    return new Set(opponents).size < opponents.length;
  });
  const needed = roundRobinLength(fieldOf(tournament).length, 2);
  return hasReturnGame || (needed > 0 && (tournament.rounds ?? 0) >= needed) ? 2 : 1;
}

/** Gives the tournament its system, and all that follows where the file doesn't say otherwise. */
export function makeRoundRobin(type: RoundRobinType, state: ParseState, paired: number): void {
  const { tournament, diagnostics } = state;
  const cycles = type.cycles ?? cyclesShown(tournament);
  const system = cycles > 1 ? 'double-round-robin' : 'round-robin';
  tournament.system = system;
  if (type.table === 'berger' && cycles > 1) tournament.plainCycles = true;
  if (type.table === 'custom') tournament.customSchedule = true;
  if (!state.statedPointCodes.has('PAB')) tournament.points.byes.pairing = 0;
  const length = roundRobinLength(fieldOf(tournament).length, cycles);
  if (tournament.rounds === null && length > 0) {
    tournament.rounds = Math.min(Math.max(length, paired), MAX_ROUNDS);
    if (length > MAX_ROUNDS) {
      const cause = `this round robin needs ${length} rounds, and stops at the limit of ${MAX_ROUNDS}`;
      diagnostics.warn(WHOLE_FILE, cause);
    }
  }
  dropBuchholz(system, state);
}

function dropBuchholz(system: SystemName, { tournament, diagnostics }: ParseState): void {
  const dropped = tournament.tiebreaks.filter((code) => !isAllowedIn(system, code));
  if (dropped.length === 0) return;
  tournament.tiebreaks = tournament.tiebreaks.filter((code) => isAllowedIn(system, code));
  diagnostics.warn(
    WHOLE_FILE,
    `a round robin may not use Buchholz, so the tie-breaks leave out ${listed(dropped)}`,
  );
}

/** A file writes a turn to sit out as it writes an absence, so the schedule must tell them apart. */
export function markFreeRounds(tournament: Tournament, paired: number): void {
  if (!writesFreeRoundAsAbsence(tournament)) return;
  const isTable = keepsToTable(tournament);
  const present = fieldOf(tournament).filter((player) => isTable || !hasLeft(tournament, player));
  for (const { outcomes } of present) {
    const first = isTable ? 0 : outcomes.findIndex((it) => it && it.kind !== 'bye');
    for (let index = first; index >= 0 && index < paired; index++) {
      const outcome = outcomes[index];
      if (outcome?.kind === 'bye' && outcome.bye === 'zero') {
        outcomes[index] = { kind: 'bye', bye: 'pairing' };
      }
    }
  }
}

function writesFreeRoundAsAbsence({ points }: Tournament): boolean {
  return points.byes.pairing === points.byes.zero;
}

/** The players as a file shows them: a leaver is absent from every coming round. */
export function playersOnFile(tournament: Tournament, paired: number): Tournament['players'] {
  const absence = { kind: 'bye', bye: 'zero' } as const;
  return tournament.players.map((player) => {
    const length = Math.max(player.outcomes.length, (player.withdrawn && tournament.rounds) || 0);
    const outcomes = Array.from({ length }, (_, index) => {
      const outcome = player.outcomes[index] ?? null;
      if (player.withdrawn && index >= paired) return absence;
      return isPairingBye(outcome) && writesFreeRoundAsAbsence(tournament) ? absence : outcome;
    });
    return { ...player, outcomes };
  });
}
