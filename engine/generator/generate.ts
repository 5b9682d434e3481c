import { forfeitOfAbsent, outcomeFor } from '../board-result.ts';
import { NoLegalPairingError } from '../errors.ts';
import { pair } from '../pairing.ts';
import {
  type ByeKind,
  type ForbiddenGroup,
  isRoundRobin,
  MAX_ROUNDS,
  type Pairing,
  type Player,
  type Tournament,
} from '../tournament.ts';
import { playGame } from './game.ts';
import { type GeneratorOptions, type GeneratorSpec, resolveSpec } from './options.ts';
import { between, type Random, seededRandom } from './random.ts';

/** The first and last rounds for which a player is there. */
type Attendance = [first: number, last: number];

/**
 * A random tournament, paired by the rules and played to its end, or to the last round that has a
 * legal pairing.
 * @example generate({ seed: 7, players: 120, rounds: 9, forfeits: 0.02 })
 */
export function generate(options: GeneratorOptions = {}): Tournament {
  const spec = resolveSpec(options);
  const random = seededRandom(spec.seed);
  const tournament = emptyTournament(spec, random);
  const { players } = tournament;
  const attendances = players.map(() => attendance(spec, random));
  for (let round = 1; round <= spec.rounds; round++) {
    options.onRound?.(round);
    const absences = attendances.map((present) => absence(present, round, spec, random));
    if (isRoundRobin(spec)) {
      playTableRound(tournament, absences, spec, random);
      continue;
    }
    const isPlayable = absences.filter((bye) => bye === null).length >= 2;
    for (const [index, bye] of absences.entries()) {
      if (bye && isPlayable) players[index].outcomes.push({ kind: 'bye', bye });
    }
    const pairing = legalPairing(tournament, round);
    if (!pairing) {
      for (const { outcomes } of players) outcomes.length = round - 1;
      break;
    }
    for (const { white, black } of pairing.boards) {
      playGame(players[white - 1], players[black - 1], spec, random);
    }
    if (pairing.bye) players[pairing.bye - 1].outcomes.push({ kind: 'bye', bye: 'pairing' });
  }
  return tournament;
}

/** The table pairs those who are absent too, and they forfeit. */
function playTableRound(
  tournament: Tournament,
  absences: (ByeKind | null)[],
  spec: GeneratorSpec,
  random: Random,
): void {
  const { players } = tournament;
  const { boards, bye } = pair(tournament);
  for (const board of boards) {
    const [white, black] = [players[board.white - 1], players[board.black - 1]];
    const forfeit = forfeitOfAbsent((colour) => !absences[board[colour] - 1]);
    if (forfeit) {
      white.outcomes.push(outcomeFor(forfeit, 'white', black.number));
      black.outcomes.push(outcomeFor(forfeit, 'black', white.number));
    } else playGame(white, black, spec, random);
  }
  if (bye) players[bye - 1].outcomes.push({ kind: 'bye', bye: 'pairing' });
}

function legalPairing(tournament: Tournament, round: number): Pairing | null {
  try {
    return pair(tournament, { round });
  } catch (error) {
    if (error instanceof NoLegalPairingError) return null;
    throw error;
  }
}

function emptyTournament(spec: GeneratorSpec, random: Random): Tournament {
  const ratings = Array.from({ length: spec.players }, () =>
    between(random, spec.lowestRating, spec.highestRating),
  );
  return {
    name: `Random tournament ${spec.seed}`,
    details: {},
    rounds: spec.rounds,
    rules: spec.rules,
    initialColour: random() < 0.5 ? 'white' : 'black',
    ...(isRoundRobin(spec) && { system: spec.system, rules: null, initialColour: null }),
    points: structuredClone(spec.points),
    acceleration: spec.baku ? { method: 'baku' } : null,
    forbidden: Array.from({ length: spec.forbiddenPairs }, () => forbiddenPair(spec, random)),
    tiebreaks: [],
    players: ratings.sort((a, b) => b - a).map((rating, index) => newPlayer(index + 1, rating)),
  };
}

function newPlayer(number: number, rating: number): Player {
  const name = `Player ${String(number).padStart(4, '0')}`;
  const unknown = { title: null, sex: null, federation: null, fideId: null, birthDate: null };
  return { number, name, rating, ...unknown, outcomes: [] };
}

function forbiddenPair({ players }: GeneratorSpec, random: Random): ForbiddenGroup {
  const one = between(random, 1, players);
  const other = ((one + between(random, 0, players - 2)) % players) + 1;
  return { players: [one, other], firstRound: 1, lastRound: MAX_ROUNDS };
}

function attendance(
  { rounds, lateEntries, withdrawals }: GeneratorSpec,
  random: Random,
): Attendance {
  const isLate = random() < lateEntries && rounds > 1;
  const first = isLate ? between(random, 2, Math.min(3, rounds)) : 1;
  const leaves = random() < withdrawals && first < rounds;
  return [first, leaves ? between(random, first, rounds - 1) : rounds];
}

function absence(
  [first, last]: Attendance,
  round: number,
  spec: GeneratorSpec,
  random: Random,
): ByeKind | null {
  if (round < first || round > last) return 'zero';
  if (random() >= spec.byes) return null;
  return random() < 0.7 ? 'half' : 'zero';
}
