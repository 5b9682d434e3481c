import { expect, test } from 'vitest';
import { pair, parseTrf } from '../../../engine/index.ts';
import { playerLine } from '../../support/trf.ts';

/** Each player is a stated score and their rounds, in which `_` is `0000 -` with no result. */
function read(players: string[], ...records: string[]) {
  const lines = players.map((player, at) => {
    const [points, ...rounds] = player.split(' ');
    return playerLine(at + 1, rounds.join(' '), { points }).replaceAll('_', ' ');
  });
  return parseTrf([...lines, ...records].join('\n'));
}

const byesOf = ({ tournament }: ReturnType<typeof read>, player: number) =>
  tournament.players[player - 1].outcomes
    .map((it) => (it?.kind === 'bye' ? it.bye : '-'))
    .join(' ');

test('half points that only the points column shows count for the next pairing', () => {
  const games = ['1.0 4w1', '0.5 5b=', '1.0 6w1', '0.0 1b0', '0.5 2w=', '0.0 3b0'];
  const { tournament, warnings } = read([...games, '0.5 _', '0.5 _'], '142 5', '152 W');
  const boards = pair(tournament).boards.map(({ white, black }) => `${white}-${black}`);
  expect(boards).toEqual(['3-1', '2-7', '8-5', '4-6']);
  expect(warnings).toEqual([
    'The points column gives the worth of 2 byes with no result, for players 7 and 8.',
  ]);
});

test.each([
  ['0.0 _ _ 1b0 _', 'zero zero - zero'],
  ['0.5 _ _ 1b0 _', 'half zero - zero'],
  ['1.0 _ _ 1b0 _', 'half half - zero'],
  ['1.5 _ _ 1b0 _', 'half pairing - zero'],
  ['1.0 _ Z 1b0 _', 'pairing zero - zero'],
  ['0.5 . _ 1b0 .', 'zero half - zero'],
  ['0.5 . . 1b0 _', 'zero zero - half'],
  ['0.5 . Z 1b0 .', 'half zero - zero'],
  ['0.5 Z Z 1b0 Z _', 'zero zero - zero half'],
])('%s has the byes %s', (line, byes) => {
  const parsed = read(['4.0 2w1 2w1 3w1 2w1', '0.0 1b0 1b0 Z 1b0', line]);
  expect(byesOf(parsed, 3)).toBe(byes);
  expect(parsed.warnings.join()).not.toContain('add up');
});

test.each(['1.0 _', '1.0 U'])('a full point beside %s is no pairing bye', (other) => {
  expect(byesOf(read(['1.0 2w1', '0.0 1b0', '1.0 _', other]), 3)).toBe('full');
});

test.each(['0.5 Z', '1.5 _', '0.3 _'])('%s stays a wrong score', (line) => {
  const parsed = read(['1.0 2w1', '0.0 1b0', line]);
  expect(byesOf(parsed, 3)).toBe('zero');
  expect(parsed.warnings).toEqual([expect.stringContaining('the results add up to 0')]);
});

test('they are found under a point system that the file does not name', () => {
  const parsed = read(['3.0 2w1', '0.0 1b0', '3.0 4w1', '0.0 3b0', '1.0 _']);
  expect([parsed.tournament.points.white.win, byesOf(parsed, 5)]).toEqual([3, 'half']);
});

test.each([
  [['1.0 2w1 3w', '0.0 1b0 Z'], 'half -'],
  [['1.5 2w1 3w', '0.0 1b0 Z'], 'zero -'],
])('the lines %j tell whether a game in play is counted', (others, byes) => {
  expect(byesOf(read([...others, '0.5 _ 1b']), 3)).toBe(byes);
});

test('record 240 says what a blank bye was', () => {
  const parsed = read(['1.0 2w1', '0.0 1b0', '0.5 _'], '240 H 001 0003');
  expect([byesOf(parsed, 3), parsed.warnings]).toEqual(['half', []]);
});
