import { expect, test } from 'vitest';
import {
  checkRound,
  generate,
  parseTrf,
  RULES,
  roundsPaired,
  standings,
  writeTrf,
} from '../../../engine/index.ts';

const ROUGH = {
  players: 21,
  rounds: 5,
  forfeits: 0.1,
  byes: 0.1,
  withdrawals: 0.2,
  lateEntries: 0.2,
};

test('the seed decides the tournament', () => {
  const games = (seed: number) => generate({ ...ROUGH, seed }).players;
  expect(games(1)).toEqual(games(1));
  expect(games(1)).not.toEqual(games(2));
});

test.each(RULES)('the file of a %s tournament is paired by those rules in every round', (rules) => {
  const generated = generate({ ...ROUGH, rules, baku: true, forbiddenPairs: 4 });
  const { tournament, warnings } = parseTrf(writeTrf(generated));
  expect([tournament, warnings]).toEqual([generated, []]);
  expect([1, 2, 3, 4, 5].filter((round) => !checkRound(tournament, { round }).agrees)).toEqual([]);
});

test.each([
  ['forfeits', (outcomes) => outcomes[0].kind === 'forfeit'],
  ['byes', (outcomes) => outcomes[0].kind === 'bye'],
  ['withdrawals', (outcomes) => outcomes[1].bye === 'zero'],
  ['lateEntries', (outcomes) => outcomes[0].bye === 'zero'],
])('%s come at about the share asked for, and by default never', (option, shows) => {
  const shareWith = (options) =>
    generate({ players: 400, rounds: 2, ...options }).players.filter((it) => shows(it.outcomes))
      .length / 400;
  expect(shareWith({})).toBe(0);
  expect(Math.abs(shareWith({ [option]: 0.3 }) - 0.3)).toBeLessThan(0.08);
});

test('the stronger players come out ahead', () => {
  const leaders = standings(generate({ players: 40, rounds: 7 })).slice(0, 5);
  expect(Math.max(...leaders.map(({ player }) => player))).toBeLessThanOrEqual(20);
});

test('it stops at a dead end, with nothing of that round left behind', () => {
  const tournament = generate({ players: 4, rounds: 30, byes: 0.2 });
  const paired = roundsPaired(tournament);
  expect(paired).toBeLessThan(30);
  expect(tournament.players.map(({ outcomes }) => outcomes.length)).toEqual(Array(4).fill(paired));
});

test.each([{ players: 10_000 }, { rounds: 1.5 }, { byes: 5 }])('%j is refused', (options) => {
  expect(() => generate(options)).toThrow(`"${Object.keys(options)}" must be`);
});
