import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isLoopback } from '../../../server/web/common/loopback.ts';
import { chooseViews } from '../../../server/web/screen/choose-views.ts';
import { fit } from '../../../server/web/screen/fit.ts';
import {
  DEFAULT_SCREEN,
  readScreenSettings,
  screenUrl,
} from '../../../server/web/screen/settings.ts';
import type { Snapshot } from '../../../shared/index.ts';

const read = (query: string) => readScreenSettings(new URLSearchParams(query));

test('any list fits any screen in whole rows, with no empty page', () => {
  const between = (min: number, max: number) => fc.integer({ min, max });
  const fits = fc.property(
    between(1, 9999),
    between(10, 40),
    between(360, 4000),
    between(300, 3500),
    (count, rowWidth, width, height) => {
      const shortSide = Math.min(width, height);
      const layout = fit(count, rowWidth, { width, height, shortSide });
      const { columns, columnWidth, columnGap, rowsPerColumn, rowHeight, fontSize, pages } = layout;
      expect(columns * columnWidth + (columns - 1) * columnGap).toBeLessThanOrEqual(width);
      expect(columnGap).toBeLessThanOrEqual(3 * fontSize);
      expect((rowsPerColumn + 1) * rowHeight).toBeLessThanOrEqual(height);
      expect(rowHeight).toBeGreaterThanOrEqual(1.3 * fontSize);
      expect(fontSize).toBeGreaterThanOrEqual(Math.max(16, shortSide / 40));
      expect(pages * columns * rowsPerColumn).toBeGreaterThanOrEqual(count);
      expect((pages - 1) * columns * rowsPerColumn).toBeLessThan(count);
    },
  );
  fc.assert(fits, { seed: 29, numRuns: 500 });
});

test('a link carries a whole set-up', () => {
  const settings = read('view=names&seconds=20&theme=dark&boards=41-80&letters=a-k&sections=b,c,b');
  expect(settings).toEqual({
    view: 'names',
    seconds: 20,
    theme: 'dark',
    boards: [41, 80],
    letters: ['A', 'K'],
    sections: ['b', 'c'],
  });
  expect(read(screenUrl('a', settings).split('?')[1])).toEqual(settings);
  expect(screenUrl('a')).toBe('/t/a/screen');
});

test.each([
  'view=3d',
  'seconds=0',
  'seconds=1e9',
  'seconds=soon',
  'theme=pink',
  'boards=9-2',
  'boards=0-5',
  'letters=K-A',
  'letters=1-9',
  'sections=../x',
])('the nonsense %s falls back to the default', (query) =>
  expect(read(query)).toEqual(DEFAULT_SCREEN),
);

// The round was published at minute 0, and one of its two games is still open.
test.each([
  { result: null, start: null, minute: 90, views: ['names'] },
  { result: '1-0', start: null, minute: 9, views: ['names', 'results'] },
  { result: '1-0', start: null, minute: 10, views: ['results'] },
  { result: '1-0', start: 60, minute: 69, views: ['names', 'results'] },
  { result: '1-0', start: 60, minute: 70, views: ['results'] },
  { result: '1-0', start: 240, minute: 30, views: ['results'] },
  { result: '+/-', start: 60, minute: 30, views: ['names'] },
  { result: '+/-', start: null, minute: 900, views: ['names', 'results'] },
])(
  'with the result $result and a start at $start, minute $minute shows $views',
  ({ result, start, minute, views }) => {
    const snapshot = {
      status: 'playing',
      settings: { system: 'dutch' },
      startsAt: start && start * 60_000,
      rounds: [{ publishedAt: 0, boards: [{ result }, { result: null }] }],
    } as Snapshot;
    expect(chooseViews(snapshot, 'auto', minute * 60_000)).toEqual(views);
  },
);

test('only an address that leads to the device itself counts as loopback', () => {
  const own = ['localhost', 'hall.localhost', '127.0.0.1', '127.8.9.10', '[::1]', '0.0.0.0'];
  const others = ['192.168.1.127', 'localhost.example.org', '127.0.0.1.example.org', '[fd00::1]'];
  expect([...own, ...others].filter((host) => isLoopback(`http://${host}:3000/t/a`))).toEqual(own);
});
