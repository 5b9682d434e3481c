import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseTrf, TrfError, writeTrf } from '../../../engine/index.ts';
import { anyTournament } from './arbitrary.ts';

const numRuns = Number(process.env.FUZZ_RUNS ?? 1500);

const CODES = '001 062 092 132 142 152 162 192 202 240 250 260 299 XXA XXC XXP XXR XXS XXZ BBW';
const WORDS = '0 1 4 -1 99 100 0000 9999 1e9 .5 w b U H Z + - = ? W=3 rank __proto__ constructor é';
const word = fc.constantFrom(...WORDS.split(' '), ' ', '\t', '\n', '\0', '');
const record = fc
  .tuple(fc.constantFrom(...CODES.split(' ')), fc.array(word, { maxLength: 6 }))
  .map(([code, words]) => `\n${code} ${words.join(' ')}\n`);
const edit = fc.record({
  at: fc.nat(),
  text: fc.oneof(word, record, fc.string({ unit: 'binary', maxLength: 3 })),
  how: fc.constantFrom('insert', 'overwrite', 'delete', 'append'),
});

function damaged(file: string, { at, text, how }): string {
  const place = how === 'append' ? file.length : at % (file.length + 1);
  const removed = how === 'insert' ? 0 : text.length;
  return file.slice(0, place) + (how === 'delete' ? '' : text) + file.slice(place + removed);
}

/** Whatever loads can be written, and then loads again with the same games. */
function loadsOrIsRefused(input: string | Uint8Array): boolean {
  let tournament;
  try {
    ({ tournament } = parseTrf(input));
  } catch (error) {
    if (!(error instanceof TrfError)) throw error;
    expect(error.message).not.toMatch(/undefined|NaN|\[object/);
    return false;
  }
  const games = ({ players }) =>
    players.map(({ outcomes }) => outcomes.filter((it) => it && it.kind !== 'bye'));
  expect(games(parseTrf(writeTrf(tournament)).tournament)).toEqual(games(tournament));
  return true;
}

test('a damaged file loads or is cleanly refused', () => {
  const files = fc.sample(anyTournament, { seed: 2, numRuns: 30 }).map((it) => writeTrf(it));
  const outcomes = new Set<boolean>();
  fc.assert(
    fc.property(fc.constantFrom(...files), fc.array(edit, { maxLength: 4 }), (file, edits) => {
      outcomes.add(loadsOrIsRefused(edits.reduce(damaged, file)));
    }),
    { seed: 3, numRuns },
  );
  expect(outcomes.size).toBe(2);
});

test('random bytes are cleanly refused', () => {
  fc.assert(
    fc.property(
      fc.uint8Array({ maxLength: 300, size: 'max' }),
      (bytes) => !loadsOrIsRefused(bytes),
    ),
    { seed: 4, numRuns: numRuns / 5 },
  );
});
