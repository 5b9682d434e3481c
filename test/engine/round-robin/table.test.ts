import { expect, test } from 'vitest';
import {
  breaches,
  checkRound,
  explain,
  generate,
  inBoardOrder,
  pair,
  pairingCards,
  recordedPairs,
  roundRobinLength,
  roundsPaired,
  roundsToComplete,
} from '../../../engine/index.ts';
import { tournamentOf } from '../../support/trf.ts';
import { coloursOf, playRound, playRounds, unpaired, written } from './play.ts';
import { PUBLISHED_TABLES } from './published-tables.ts';

const SIZES = Array.from({ length: 14 }, (_, index) => index + 3);
const changed = (round: string) => round.replace(/(\d+)-(\d+)/g, '$2-$1');

test.each(SIZES)('%i players get the published table', (size) => {
  const table = PUBLISHED_TABLES[size + (size % 2)];
  const tournament = unpaired(size);
  expect([roundRobinLength(size), roundsToComplete(tournament)]).toEqual([
    table.length,
    table.length,
  ]);
  for (const round of table) {
    const pairing = playRound(tournament);
    const [first, ...rest] = round.split(' ');
    const free = Math.min(...first.split('-').map(Number));
    expect([written(pairing), pairing.bye]).toEqual(
      size % 2 ? [rest.join(' '), free] : [round, null],
    );
  }
});

test.each(SIZES)('%i players, twice: each colour against each, never three running', (size) => {
  const tournament = unpaired(size, 'FIDE_DOUBLEROUNDROBIN');
  playRounds(tournament, roundsToComplete(tournament));
  for (const player of tournament.players) {
    expect(coloursOf(player)).not.toMatch(/www|bbb/);
    for (const other of tournament.players.filter((it) => it !== player)) {
      expect(coloursOf(player, other.number)).toMatch(/^(wb|bw)$/);
    }
  }
});

test('FIDE’s order reverses the first cycle’s last two rounds, and the plain order does not', () => {
  const table = PUBLISHED_TABLES[4];
  const rounds = (code: string, count: number) => playRounds(unpaired(4, code), count).map(written);
  expect(rounds('FIDE_DOUBLEROUNDROBIN', 6)).toEqual([
    table[0],
    table[2],
    table[1],
    ...table.map(changed),
  ]);
  expect(rounds('BERGER_ROUNDROBIN_G3', 9)).toEqual([...table, ...table.map(changed), ...table]);
});

test('a match goes on with the colours alternating', () => {
  const match = { ...unpaired(2, 'FIDE_DOUBLEROUNDROBIN'), rounds: 5 };
  expect(roundsToComplete(match)).toBe(2);
  expect(playRounds(match, 4).map(written)).toEqual(['1-2', '2-1', '1-2', '2-1']);
  expect(breaches(match, pair(match))).toEqual([]);
});

test('the table keeps a leaver who took part, and drops one who never did', () => {
  const started = unpaired(4);
  playRound(started);
  started.players[1].withdrawn = true;
  expect(written(pair(started))).toBe('4-3 1-2');
  const fresh = unpaired(4);
  fresh.players[1].withdrawn = true;
  expect(pair(fresh)).toEqual({ boards: [{ white: 3, black: 4 }], bye: 1 });
});

test('a changed colour keeps the table, and is found by the check and the explanation', () => {
  const tournament = tournamentOf(['4b1', '3w1', '2b0', '1w0'], '192 FIDE_ROUNDROBIN');
  expect(written(pair(tournament))).toBe('4-3 1-2');
  const check = checkRound(tournament, { round: 1 });
  expect([check.agrees, written(check.onlyByRules), written(check.onlyOnRecord)]).toEqual([
    false,
    '1-4',
    '4-1',
  ]);
  expect(explain(tournament, { round: 1, players: [1] }).players[0].reasons).toMatchObject([
    { kind: 'table', article: null, text: expect.stringContaining('White against Player 4') },
    { kind: 'departure', colour: 'black' },
  ]);
});

test('boards are in the table’s order, and a second meeting is a breach', () => {
  const tournament = unpaired(6);
  const [, second] = playRounds(tournament, 2);
  expect(inBoardOrder(tournament, recordedPairs(tournament, 2), { round: 2 })).toEqual(second);
  expect(breaches(tournament, { boards: [{ white: 2, black: 1 }], bye: 3 })).toMatchObject([
    { kind: 'met', players: [2, 1], article: null },
  ]);
  expect(breaches({ ...tournament, system: 'double-round-robin' }, second)).toEqual([]);
});

test('what means nothing in a round robin is refused', () => {
  expect(() => pairingCards(unpaired(4))).toThrow('no pairing cards');
  expect(() => explain(unpaired(4), { players: [9] })).toThrow('pairing number 9');
  expect(() => pair({ ...unpaired(4), system: 'knockout' as never })).toThrow(
    'no system "knockout"',
  );
  expect(() => generate({ system: 'round-robin', baku: true })).toThrow('acceleration');
  expect(() => generate({ system: 'double-round-robin', players: 60 })).toThrow('118 rounds');
});

test('a generated round robin keeps to its table, with absences as forfeits', () => {
  const tournament = generate({
    system: 'double-round-robin',
    players: 7,
    withdrawals: 0.5,
    byes: 0.1,
  });
  expect(roundsPaired(tournament)).toBe(14);
  for (let round = 1; round <= 14; round++)
    expect(checkRound(tournament, { round }).agrees).toBe(true);
  expect(tournament.players.flatMap(({ outcomes }) => outcomes)).toContainEqual(
    expect.objectContaining({ kind: 'forfeit' }),
  );
});
