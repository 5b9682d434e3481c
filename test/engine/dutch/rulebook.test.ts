import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { resolveOptions } from '../../../engine/dutch/options.ts';
import { pairingOf, solveRound } from '../../../engine/dutch/pair.ts';
import { pairBracket, solveByWindows } from '../../../engine/dutch/pair-bracket.ts';
import { byShortcut } from '../../../engine/dutch/shortcut/shortcut.ts';
import { NoLegalPairingError, RULES, roundsPaired } from '../../../engine/index.ts';
import { pairByTheBook } from '../rulebook/round.ts';
import { dice, randomField, randomFields } from './fields.ts';

const SCALE = Number(process.env.PROPERTY_SCALE ?? 1);

/** Fields, found by search, in which one of the criteria that seldom matter decides the round. */
const RARE_SEEDS = [68, 125, 141, 227, 350, 372, 558, 934, 3484, 11650, 17418, 38791];

/** The engine's round in the rulebook's notation, or null at a dead end. */
function paired(tournament, rules, solve) {
  try {
    const solved = solveRound(tournament, resolveOptions(tournament, { rules }), solve);
    const { boards, bye } = pairingOf(solved);
    const playerOf = (number) => solved.players.find((player) => player.number === number);
    const names = boards.map(({ white, black }) => {
      const [higher, lower] = [playerOf(white), playerOf(black)].sort((a, b) => a.rank - b.rank);
      return higher.wants || lower.wants ? `${white}-${black}` : `${higher.number}?${lower.number}`;
    });
    return bye ? [...names, `${bye}`] : names;
  } catch (error) {
    if (error instanceof NoLegalPairingError) return null;
    throw error;
  }
}

describe.each(RULES)('the %s edition', (rules) => {
  test('pairs small fields as the text does, with the shortcut and without', () => {
    const seen = { deadEnds: 0, walked: 0, declined: 0 };
    const counting = (bracket) => {
      seen[byShortcut(bracket) ? 'walked' : 'declined']++;
      return pairBracket(bracket);
    };
    const property = fc.property(randomFields(2, 10), (tournament) => {
      const expected = pairByTheBook(tournament, rules, roundsPaired(tournament) + 1);
      if (!expected) seen.deadEnds++;
      expect(paired(tournament, rules, counting)).toEqual(expected);
      expect(paired(tournament, rules, solveByWindows)).toEqual(expected);
    });
    fc.assert(property, { seed: Number(rules), numRuns: 450 * SCALE });
    for (const cases of Object.values(seen)) expect(cases).toBeGreaterThan(30);
  });

  test('pairs as the text does where a rare criterion decides', () => {
    for (const seed of RARE_SEEDS) {
      const roll = dice(seed * 7919);
      const tournament = randomField(5 + roll(5), 2 + roll(5), roll);
      const expected = pairByTheBook(tournament, rules, roundsPaired(tournament) + 1);
      expect(paired(tournament, rules, pairBracket)).toEqual(expected);
    }
  });

  test('pairs larger fields alike with the shortcut and without', () => {
    const property = fc.property(randomFields(12, 90), (tournament) => {
      expect(paired(tournament, rules, pairBracket)).toEqual(
        paired(tournament, rules, solveByWindows),
      );
    });
    fc.assert(property, { seed: Number(rules), numRuns: 100 * SCALE });
  });
});
