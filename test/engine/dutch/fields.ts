/** Tournaments for the pairing tests: written out by hand, or drawn at random. */
import fc from 'fast-check';
import { pointSystem, STANDARD_POINTS } from '../../../engine/points.ts';

const BYES = { U: 'pairing', F: 'full', H: 'half', Z: 'zero' };
const RESULTS = { 1: ['win', 'loss'], '=': ['draw', 'draw'], 0: ['loss', 'win'] };

/**
 * A field with the given rounds behind it. In a round, `1-4:=` is a game with White's result
 * (`1`, `=`, `0`, a forfeit's `+`, `-` or `x` for both absent, or `*` for none yet), and `5:U` a bye.
 */
export function field(size, rounds = [], settings = {}) {
  const players = Array.from({ length: size }, (_, index) => ({
    number: index + 1,
    name: `Player ${index + 1}`,
    ...{ rating: null, title: null, sex: null, federation: null, fideId: null, birthDate: null },
    outcomes: [],
  }));
  rounds.forEach((round, index) => {
    for (const entry of round.split(' ').filter(Boolean)) record(players, index, entry);
  });
  return {
    ...{ name: 'Test', details: {}, rounds: 9, rules: null, initialColour: 'white' },
    ...{ points: STANDARD_POINTS, acceleration: null, forbidden: [], tiebreaks: [] },
    players,
    ...settings,
  };
}

function record(players, index, entry) {
  const [seats, result] = entry.split(':');
  const numbers = seats.split('-').map(Number);
  numbers.forEach((number, side) => {
    const game = { opponent: numbers[1 - side], colour: side === 0 ? 'white' : 'black' };
    let outcome = { kind: 'forfeit', ...game, won: result === '+-'[side] };
    if (BYES[result]) outcome = { kind: 'bye', bye: BYES[result] };
    if (result === '*') outcome = { kind: 'pending', ...game };
    if (RESULTS[result])
      outcome = { kind: 'game', ...game, result: RESULTS[result][side], rated: true };
    players[number - 1].outcomes[index] = outcome;
  });
}

/** A pairing as `white-black` for each board, and then the bye. */
export function written({ boards, bye }) {
  return [...boards.map(({ white, black }) => `${white}-${black}`), ...(bye ? [`${bye}`] : [])];
}

/** Whole numbers below a limit, from a seed. */
export function dice(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

/** Histories that no pairing system made, and that so reach corners which real ones seldom do. */
export function randomFields(minSize, maxSize) {
  return fc
    .record({
      size: fc.noBias(fc.integer({ min: minSize, max: maxSize })),
      played: fc.noBias(fc.integer({ min: 1, max: 6 })),
      seed: fc.noBias(fc.nat()),
    })
    .map(({ size, played, seed }) => randomField(size, played, dice(seed)));
}

export function randomField(size, played, roll) {
  const pick = (items) => items[roll(items.length)];
  const numbers = Array.from({ length: size }, (_, index) => index + 1);
  const results = pick(['10', '10=', '10======', '10=10=+-x*']);
  const absence = pick([4, 12, 1000]);
  const whites = numbers.map(() => 0);
  const rounds = Array.from({ length: played }, () => {
    const present = numbers.filter((number) => number <= 2 || roll(absence) > 0);
    const entries = numbers.filter((n) => !present.includes(n)).map((n) => `${n}:${pick('ZZHF')}`);
    while (present.length > 1) {
      const pair = [0, 1].map(() => present.splice(roll(present.length), 1)[0]);
      const [white, black] = pair.sort((a, b) => whites[a - 1] - whites[b - 1]);
      whites[white - 1]++;
      whites[black - 1]--;
      entries.push(`${white}-${black}:${pick(results)}`);
    }
    return [...entries, ...present.map((number) => `${number}:U`)].join(' ');
  });
  const club = () => ({
    players: numbers.filter(() => roll(3) === 0),
    firstRound: 1,
    lastRound: 9,
  });
  return field(size, [...rounds, roll(3) === 0 ? `${pick(numbers)}:Z` : ''], {
    rounds: played + pick([1, 1, 2, 9]),
    forbidden: roll(5) === 0 ? [club(), club()] : [],
    acceleration: roll(6) === 0 ? { method: 'baku' } : null,
    points: pick([
      STANDARD_POINTS,
      STANDARD_POINTS,
      pointSystem({ win: 1, draw: 0.5, loss: 0, pairingBye: 0.5 }),
      pointSystem({ win: 3, draw: 1, loss: 0 }),
    ]),
  });
}
