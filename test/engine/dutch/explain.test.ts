import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { explain, pair, RULES, roundsPaired } from '../../../engine/index.ts';
import { colourOfHigher, describePlayers, mayMeet } from '../rulebook/players.ts';
import {
  best,
  candidates,
  compareLists,
  completes,
  judge,
  leavesCompletion,
  workByTheBook,
} from '../rulebook/round.ts';
import { field, randomFields } from './fields.ts';

const SCALE = Number(process.env.PROPERTY_SCALE ?? 1);
const COMPLETION = { 2012: 'C.13', 2017: 'C.4', 2026: 'C4' };

const holds = (bracket, player) => [...bracket.movedDown, ...bracket.residents].includes(player);
const joins = ({ pairs }, a, b) => pairs.some((pair) => pair.includes(a) && pair.includes(b));

/** The article under which the best candidate with this pair loses, or null if it loses under none. */
function articleAgainst(a, b, bracket, context) {
  const all = candidates(bracket, context.rules).filter((option) => joins(option, a, b));
  const completing = (rules) => all.filter((option) => leavesCompletion(option, bracket, rules));
  const options = bracket.mustComplete ? completing(context) : all;
  if (options.length === 0) return completing({}).length > 0 ? 'C5' : COMPLETION[context.rules];
  const judged = options.map((option) => judge(option, bracket, context));
  const rival = best(judged, (costs) => costs.map(([, cost]) => cost));
  const chosen = judge(bracket, bracket, context);
  return rival.find(([, cost], index) => compareLists(cost, chosen[index][1]) !== 0)?.[0] ?? null;
}

/** Whether a reason holds, by the literal rulebook and with no help from the engine. */
function isTrue(reason, player, { players, brackets, context }) {
  const numbered = (number) => players.find((other) => other.number === number);
  const ownPair = brackets.flatMap(({ pairs }) => pairs).find((pair) => pair.includes(player));
  const other = numbered(reason.opponent);
  switch (reason.kind) {
    case 'bracket':
      return (
        player.score === reason.score &&
        players.filter(({ score }) => score === player.score).length === reason.size
      );
    case 'moved-down': {
      const mover = numbered(reason.player);
      const bracket = brackets.find(({ residents }) => residents[0].score === reason.from);
      const others = players.filter((p) => p !== mover && holds(bracket, p));
      const anyPairs = candidates({ movedDown: [], residents: [...others, mover] }, '2026');
      const fewest = Math.min(...anyPairs.map(({ down }) => down.length));
      const cause = {
        alone: others.length === 0,
        'odd-bracket': others.length % 2 === 0,
        'no-legal-opponent': !others.some((p) => mayMeet(mover, p)),
        'fewer-pairs': fewest > 1,
        completion: fewest < bracket.down.length,
      };
      return bracket.down.includes(mover) && cause[reason.cause];
    }
    case 'natural':
      return ownPair.includes(other);
    case 'passed-over': {
      if (ownPair?.includes(other)) return false;
      if (reason.cause === 'met') return player.met.includes(other.number);
      if (reason.cause === 'forbidden') return player.apartFrom.includes(other.number);
      if (reason.cause === 'colour') {
        return (
          !mayMeet(player, other) &&
          player.wants === other.wants &&
          player.strength + other.strength === 6
        );
      }
      return brackets
        .filter((bracket) => holds(bracket, player) && holds(bracket, other))
        .some(
          (bracket) =>
            articleAgainst(player, other, bracket, context) === (reason.criterion?.article ?? null),
        );
    }
    case 'stayed': {
      const { down } = brackets.find(({ pairs }) => pairs.includes(ownPair));
      return down.length > 0 && `${down.map(({ number }) => number)}` === `${reason.instead}`;
    }
    case 'colour': {
      const [colour, rule] = colourOfHigher(...ownPair, context.rules) ?? [null, 'initial'];
      return (
        rule === reason.rule && (!colour || (colour === reason.colour) === (player === ownPair[0]))
      );
    }
    case 'bye':
      return !ownPair && player.mayHaveBye;
    default:
      return false;
  }
}

test('every stated reason is true of the tournament, under each edition', () => {
  const kinds = new Set();
  for (const rules of RULES) {
    const property = fc.property(randomFields(3, 8), (tournament) => {
      const work = workByTheBook(tournament, rules, roundsPaired(tournament) + 1);
      if (!work) return;
      const { boards } = pair(tournament, { rules });
      for (const { player, opponent, colour, reasons } of explain(tournament, { rules }).players) {
        const board =
          colour === 'white'
            ? { white: player, black: opponent }
            : { white: opponent, black: player };
        if (opponent) expect(boards).toContainEqual(board);
        const described = work.players.find(({ number }) => number === player);
        expect(reasons.filter((reason) => !isTrue(reason, described, work))).toEqual([]);
        for (const { kind, cause } of reasons) kinds.add(`${kind} ${cause}`);
      }
    });
    fc.assert(property, { seed: Number(rules), numRuns: 250 * SCALE });
  }
  expect(kinds.size).toBe(15);
});

describe.each(RULES)('under the %s edition', (rules) => {
  test('a dead end names players who cannot all be paired', () => {
    const property = fc.property(randomFields(2, 7), (tournament) => {
      const round = roundsPaired(tournament) + 1;
      const players = describePlayers(tournament, rules, round);
      fc.pre(!completes(players));
      try {
        pair(tournament, { rules });
        expect.unreachable();
      } catch (error) {
        expect(error.players.length).toBeGreaterThan(0);
        expect(error.obstacles.length).toBeGreaterThan(0);
        // No legal set of pairs, with the bye if there is one, seats all of them.
        const named = players.filter(({ number }) => error.players.includes(number));
        const seatsAll = ({ down }) => {
          const left = down.filter((player) => named.includes(player));
          return (
            left.length === 0 ||
            (left.length === 1 && players.length % 2 === 1 && left[0].mayHaveBye)
          );
        };
        expect(candidates({ movedDown: [], residents: players }, '2026').some(seatsAll)).toBe(
          false,
        );
      }
    });
    fc.assert(property, { seed: Number(rules), numRuns: 60 });
  });
});

test('the natural opponent is the one opposite in S2, and a rematch is named', () => {
  const tournament = field(4, ['1-3:= 4-2:=']);
  const [first] = explain(tournament, { rules: '2012', players: [1] }).players;
  expect(first.reasons.map(({ article, text }) => `${article}: ${text}`)).toEqual([
    'A.3: Player 1 (1) starts in a group of 4 players on 0.5 points.',
    'B.1.a: The natural opponent, Player 3 (3), is passed over: they have already met.',
    'E.1: Player 1 (1) has Black: they have a strong preference for Black, and Player 2 (2) has a strong preference for White.',
  ]);
});

test('a round on record that the rules would not give is pointed out, and so is an absence', () => {
  const { players } = explain(field(5, ['1-2:1 3-4:1 5:H']), { round: 1, players: [1, 5] });
  expect(players[0].reasons.at(-1)).toMatchObject({
    kind: 'departure',
    opponent: 2,
    colour: 'white',
  });
  expect(players[1].reasons).toMatchObject([{ kind: 'absent' }]);
  expect(() => explain(field(4), { players: [9] })).toThrow('No player has the pairing number 9.');
});
