import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  breaches,
  checkRound,
  explain,
  generate,
  pair,
  parseTrf,
  roundsPaired,
  roundsToComplete,
  standings,
  type Tournament,
  writeTrf,
} from '../../../engine/index.ts';
import { tournamentOf } from '../../support/trf.ts';
import { coloursOf, enterLate, playRound, playRounds, unpaired, written } from './play.ts';

/** How often each pair has met, for each player. */
const meetings = ({ players }: Tournament) =>
  players.map((player) =>
    players.filter((it) => it !== player).map(({ number }) => coloursOf(player, number).length),
  );

const anyLateEntries = fc.record({
  size: fc.integer({ min: 2, max: 12 }),
  cycles: fc.constantFrom(1, 2),
  entries: fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 3 }),
  leaver: fc.option(fc.nat()),
});

test('after late entries, every owed game is paired once, in the rounds foretold', () => {
  const property = fc.property(anyLateEntries, ({ size, cycles, entries, leaver }) => {
    const tournament = unpaired(size, cycles === 1 ? 'FIDE_ROUNDROBIN' : 'FIDE_DOUBLEROUNDROBIN');
    const { players } = tournament;
    for (const [wait, place] of entries) {
      playRounds(
        tournament,
        1 + (wait % (roundsToComplete(tournament) - roundsPaired(tournament))),
      );
      enterLate(tournament, place % (players.length + 1));
    }
    const left = leaver === null ? undefined : players[leaver % players.length];
    if (left && coloursOf(left)) left.withdrawn = true;
    const owed = meetings(tournament).map((row) => row.reduce((sum, met) => sum + cycles - met, 0));
    const games = owed.reduce((a, b) => a + b) / 2;
    const fewest = Math.max(...owed, Math.ceil(games / Math.floor(players.length / 2)));
    const total = roundsToComplete(tournament);
    expect(total - roundsPaired(tournament)).toBeLessThanOrEqual(fewest + 1);
    while (roundsPaired(tournament) < total) {
      expect(roundsToComplete(tournament)).toBe(total);
      expect(Math.min(...meetings(tournament).flat())).toBeLessThan(cycles);
      expect(breaches(tournament, pair(tournament))).toEqual([]);
      playRound(tournament);
    }
    expect(new Set(meetings(tournament).flat())).toEqual(new Set([cycles]));
    for (const { number } of players.slice(1))
      expect(coloursOf(players[0], number)).not.toMatch(/ww|bb/);
    expect(pair(tournament).boards).toHaveLength(Math.floor(players.length / 2));

    tournament.rounds = total;
    const read = parseTrf(writeTrf(tournament));
    expect(read.warnings).toEqual([]);
    expect(read.tournament.system).toBe(tournament.system);
    expect(standings(read.tournament)).toEqual(standings(tournament));
    for (let round = 1; round <= total; round++) {
      expect(checkRound(read.tournament, { round }).agrees).toBe(true);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 25, endOnFailure: true });
});

test('a latecomer plays in every round, and is told why', () => {
  const tournament = unpaired(4);
  playRounds(tournament, 3);
  enterLate(tournament, 0);
  const { players } = explain(tournament);
  expect(players.map(({ reasons }) => reasons[0].kind).sort()).toEqual([
    'bye',
    'bye',
    'bye',
    'owed',
    'owed',
  ]);
  expect(roundsToComplete(tournament)).toBe(7);
  playRounds(tournament, 4);
  expect(coloursOf(tournament.players[0])).toHaveLength(4);
  expect(explain(tournament, { round: 2, players: [1, 2] }).players).toMatchObject([
    { reasons: [{ kind: 'absent' }] },
    { opponent: 3, reasons: [{ kind: 'table' }] },
  ]);
});

test('those who stay play each other first, and a forfeit is a meeting', () => {
  const tournament = tournamentOf(['2w+', '1b-', '4w1', '3b0'], '192 FIDE_ROUNDROBIN');
  for (const [left, games] of [
    [[1, 3], '1-3 2-4'],
    [[1, 4], '4-1 2-3'],
  ] as const) {
    for (const player of tournament.players)
      player.withdrawn = left.some((it) => it === player.number);
    expect(written(pair(tournament))).toBe(games);
  }
});

test('a Swiss can go on as a round robin', () => {
  const tournament: Tournament = {
    ...generate({ players: 8, rounds: 3 }),
    system: 'round-robin',
    rounds: 99,
  };
  playRounds(tournament, roundsToComplete(tournament) - 3);
  expect(new Set(meetings(tournament).flat())).toEqual(new Set([1]));
});

test('a field far too large to catch up is refused', () => {
  const swiss = generate({ players: 202, rounds: 1 });
  expect(() => pair({ ...swiss, system: 'round-robin' })).toThrow('the limit is 200');
});
