import { expect, onTestFinished, test, vi } from 'vitest';
import { CliError, reportFailure } from '../../cli/errors.ts';
import {
  breaches,
  checkRound,
  explain,
  generate,
  pair,
  standings,
  tiebreakDetail,
} from '../../engine/index.ts';
import { tournamentOf } from '../support/trf.ts';

const TWO = tournamentOf(['2w1', '1b0'], 'XXR 3');

function thrownBy(work: () => unknown) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

function reportOf(error: unknown) {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => {
    write.mockRestore();
    process.exitCode = undefined;
  });
  reportFailure(error);
  return { code: process.exitCode, text: write.mock.calls.map(([text]) => text).join('') };
}

test.each([
  ['There are no rules "1998"', () => pair(TWO, { rules: '1998' })],
  ['There is no round 5 to pair', () => pair(TWO, { round: 5 })],
  ['Round 2 has not been paired.', () => checkRound(TWO, { round: 2 })],
  ['No player has the pairing number 8.', () => explain(TWO, { round: 1, players: [8] })],
  ['No player has the pairing number 9.', () => breaches(TWO, { boards: [], bye: 9 })],
  ['"XY" is not a tie-break.', () => standings(TWO, { tiebreaks: ['XY'] })],
  ['There are no standings after round 2', () => standings(TWO, { round: 2 })],
  ['There is no player 9.', () => tiebreakDetail(TWO, { player: 9, tiebreak: 'BH' })],
  ['"players" must be a whole number', () => generate({ players: 1 })],
  ['"draws" must be a number from 0 to 1.', () => generate({ draws: 2 })],
])('“%s” is a RangeError to a program, and a plain line to a user', (message, work) => {
  const error = thrownBy(work);
  expect(error).toBeInstanceOf(RangeError);
  expect(error).toMatchObject({ name: 'RangeError', message: expect.stringContaining(message) });
  expect(reportOf(error)).toEqual({ code: 3, text: `${error.message}\n` });
});

test('any other RangeError is unexpected, even if its message is a whole sentence', () => {
  expect(reportOf(new RangeError('The offset is out of range.'))).toEqual({
    code: 2,
    text: expect.stringMatching(/^Upfloat met an unexpected error\.\nRangeError: .*\n {4}at /),
  });
});

test('a user’s error needs no full stop', () => {
  expect(reportOf(new CliError('Try this:\n  upfloat serve', 5))).toEqual({
    code: 5,
    text: 'Try this:\n  upfloat serve\n',
  });
});
