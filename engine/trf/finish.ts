/** What can be decided only once the whole file has been read. */
import { bakuGroupSize, virtualPoints } from '../acceleration.ts';
import { counted } from '../english.ts';
import { isPairingBye, roundsPaired } from '../rounds.ts';
import {
  type Acceleration,
  cyclesOf,
  isRoundRobin,
  MAX_ROUNDS,
  type SystemName,
  type Tournament,
} from '../tournament.ts';
import { addAdjustments } from './adjustments.ts';
import { checkScores } from './check-scores.ts';
import { addBye, type ParseState } from './parse-state.ts';
import { WHOLE_FILE } from './problems.ts';
import { type PlayerLine, resultMark } from './read-player.ts';
import { makeRoundRobin, markFreeRounds, type RoundRobinType } from './round-robin.ts';

export function finishTournament(state: ParseState, system?: SystemName): void {
  const { tournament, diagnostics, statedPlayers } = state;
  tournament.players = Array.from(state.players.values(), ({ player }) => player);
  if (!state.ranksByPosition) tournament.players.sort((a, b) => a.number - b.number);
  if (statedPlayers !== null && statedPlayers !== tournament.players.length) {
    const counts = `${counted(statedPlayers, 'player')}, but holds ${tournament.players.length}`;
    diagnostics.warn(WHOLE_FILE, `the file announces ${counts}`);
  }
  const paired = roundsPaired(tournament);
  for (const player of state.absent) addBye(player, paired + 1, 'zero', state);
  const summary = fillAndSummarise(state, paired);
  const roundRobin = roundRobinOf(state, system);
  if (roundRobin) makeRoundRobin(roundRobin, state, paired);
  resolveOldByes(summary);
  addAdjustments(state);
  checkScores(state, paired);
  trimRounds(state, paired);
  if (roundRobin) markFreeRounds(tournament, paired);
  tournament.acceleration = acceleration(state);
  warnOfForfeits(summary, state);
}

/** A system that the caller gives overrules the file's, unless the file says the same in more detail. */
function roundRobinOf(state: ParseState, system?: SystemName): RoundRobinType | null {
  const stated = state.encodedType === undefined ? state.describedType : state.encodedType;
  if (!system) return stated;
  if (!isRoundRobin({ system })) return null;
  const cycles = cyclesOf({ system });
  if (stated?.cycles && Math.min(stated.cycles, 2) === cycles) return stated;
  return { table: stated?.table === 'custom' ? 'custom' : 'fide', cycles };
}

interface Summary {
  games: number;
  forfeits: number;
  /** For each round, the lines that hold a pairing bye. */
  pairingByes: PlayerLine[][];
}

/** Makes each blank in a paired round an absence, and counts the rest in the same pass. */
function fillAndSummarise({ players }: ParseState, paired: number): Summary {
  const summary: Summary = { games: 0, forfeits: 0, pairingByes: [] };
  for (const entry of players.values()) {
    const { outcomes } = entry.player;
    for (let index = 0; index < paired || index < outcomes.length; index++) {
      const outcome = outcomes[index];
      if (outcome?.kind === 'game') summary.games += 0.5;
      else if (outcome?.kind === 'forfeit') summary.forfeits += 0.5;
      else if (!outcome && index < paired) outcomes[index] = { kind: 'bye', bye: 'zero' };
      else if (isPairingBye(outcome)) {
        summary.pairingByes[index] ??= [];
        summary.pairingByes[index].push(entry);
      }
    }
  }
  return summary;
}

/** Before 2016, `+` against nobody stood for any full point. A round has one pairing bye at most. */
function resolveOldByes({ pairingByes }: Summary): void {
  pairingByes.forEach((entries, index) => {
    for (const entry of entries) {
      const isOld = '+1'.includes(resultMark(entry, index + 1));
      if (isOld && entries.length > 1) entry.player.outcomes[index] = { kind: 'bye', bye: 'full' };
    }
  });
}

/** Some programs export a round too many: byes past the last round mean nothing. */
function trimRounds({ tournament, diagnostics }: ParseState, paired: number): void {
  if (tournament.rounds !== null && paired > tournament.rounds) {
    diagnostics.warn(
      WHOLE_FILE,
      `the file announces ${counted(tournament.rounds, 'round')}, but holds ${paired}`,
    );
    tournament.rounds = paired;
  }
  for (const { outcomes } of tournament.players) {
    outcomes.length = Math.min(outcomes.length, tournament.rounds ?? outcomes.length);
    while (outcomes.at(-1) === null) outcomes.pop();
  }
}

/** Virtual points that are spelt out overrule a named method, unless they are that method's. */
function acceleration({
  tournament,
  baku,
  virtualPoints: points,
  diagnostics,
}: ParseState): Acceleration | null {
  const accelerated = Object.keys(points).map(Number);
  if (accelerated.length === 0) {
    if (baku && tournament.rounds === null) {
      diagnostics.warn(WHOLE_FILE, 'Baku acceleration has no effect without the number of rounds');
    }
    return baku ? { method: 'baku' } : null;
  }
  const table: Acceleration = { method: 'table', points };
  const lastInGroupA = Math.max(...accelerated);
  const isUsualGroup = lastInGroupA === bakuGroupSize(tournament.players.length);
  const named: Acceleration = isUsualGroup ? { method: 'baku' } : { method: 'baku', lastInGroupA };
  return baku && giveSamePoints(tournament, named, table) ? named : table;
}

function giveSamePoints(tournament: Tournament, one: Acceleration, other: Acceleration): boolean {
  const [first, second] = [one, other].map((acceleration) => ({ ...tournament, acceleration }));
  const rounds = Array.from({ length: tournament.rounds ?? MAX_ROUNDS }, (_, index) => index + 1);
  return tournament.players.every(({ number }) =>
    rounds.every(
      (round) => virtualPoints(first, number, round) === virtualPoints(second, number, round),
    ),
  );
}

function warnOfForfeits({ games, forfeits }: Summary, { diagnostics }: ParseState): void {
  if (forfeits > 1 && forfeits > games) {
    diagnostics.warn(
      WHOLE_FILE,
      `${forfeits} of ${forfeits + games} games are forfeits (+ and -), which count for no colour: if they were played, write 1 and 0`,
    );
  }
}
