/** Where a round robin's games come from: its Berger table, for as long as the record keeps to it. */
import { roundsPaired, tookPart } from '../rounds.ts';
import { cyclesOf, type Player, roundRobinLength, type Tournament } from '../tournament.ts';
import { bergerRound, type Game } from './berger.ts';
import { catchUpRound } from './catch-up.ts';
import { fieldOf, hasLeft } from './leavers.ts';
import { addGames, cyclesCompleted, meetingsBefore, meetingsDue } from './meetings.ts';

export interface ScheduledRound {
  field: Player[];
  games: Game[];
  source: 'table' | 'catch-up';
}

type Table = (round: number) => Game[];

export function scheduleRound(tournament: Tournament, round: number): ScheduledRound {
  const field = fieldIn(tournament, round);
  const table = tableKept(tournament, field, round - 1);
  if (table) return { field, games: table(round), source: 'table' };
  const meetings = meetingsBefore(field, round);
  const left = field.map((player) => hasLeft(tournament, player));
  const games = catchUpRound(meetings, meetingsDue(meetings, cyclesOf(tournament)), left);
  return { field, games, source: 'catch-up' };
}

/** The number of rounds, with those already paired, after which no game is owed. */
export function roundsToComplete(tournament: Tournament): number {
  const field = fieldOf(tournament);
  const cycles = cyclesOf(tournament);
  let rounds = roundsPaired(tournament);
  if (tableKept(tournament, field, rounds)) {
    return Math.max(rounds, roundRobinLength(field.length, cycles));
  }
  const meetings = meetingsBefore(field, rounds + 1);
  const left = field.map((player) => hasLeft(tournament, player));
  for (; cyclesCompleted(meetings) < cycles; rounds++) {
    addGames(meetings, catchUpRound(meetings, cycles, left));
  }
  return rounds;
}

/** Whether every round on record has the pairs of the Berger table. */
export function keepsToTable(tournament: Tournament): boolean {
  return tableKept(tournament, fieldOf(tournament), roundsPaired(tournament)) !== null;
}

/** The field as it stood in a round. A round on record was paired without those who came later. */
export function fieldIn(tournament: Tournament, round: number): Player[] {
  const field = fieldOf(tournament);
  if (round > roundsPaired(tournament)) return field;
  const seatedBy = (last: number): Player[] =>
    field.filter(({ outcomes }) => outcomes.slice(0, last).some(tookPart));
  // In a file, whoever sits out round 1 looks like a latecomer until round 2.
  const seated = seatedBy(Math.max(round, 2));
  const fitting = [field, seated, seatedBy(round)].find((it) => tableKept(tournament, it, round));
  return fitting ?? (round === 1 ? field : seated);
}

/** The table whose pairs the first `rounds` rounds have, in either order of its last two rounds. */
function tableKept(tournament: Tournament, field: Player[], rounds: number): Table | null {
  const swapLastTwo = cyclesOf(tournament) > 1 && !tournament.plainCycles;
  const tables = [swapLastTwo, !swapLastTwo].map(
    (swap): Table =>
      (round) =>
        bergerRound(field.length, round, swap),
  );
  const isKept = (table: Table): boolean => {
    for (let round = 1; round <= rounds; round++) {
      if (!table(round).every(([a, b]) => opponentIn(field[a], round) === field[b].number)) {
        return false;
      }
    }
    return true;
  };
  return tables.find(isKept) ?? null;
}

function opponentIn({ outcomes }: Player, round: number): number | null {
  const outcome = outcomes[round - 1];
  return outcome && outcome.kind !== 'bye' ? outcome.opponent : null;
}
