import { availableParallelism } from 'node:os';
import { configDefaults, defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** With these, `npm test` would take more than four minutes. They run with `npm run test:long`. */
export const LONG_SUITES = [
  'test/bots/discord/delivery.test.ts',
  'test/release/release.test.ts',
  'test/server/formats/formats.test.ts',
  'test/server/service/lost-time.test.ts',
  'test/server/web/desk/pairing.test.ts',
  'test/server/web/desk/set-up.test.ts',
  'test/server/web/desk/steady.test.ts',
  'test/server/web/desk/views.test.ts',
  'test/server/web/desk/whole-event.test.ts',
  'test/server/web/online.test.ts',
  'test/server/web/phone.test.ts',
  'test/server/web/round-robin.test.ts',
  'test/server/web/screen.test.ts',
];

/** From the quickest of them to the slowest. */
const SLOW_FOLDERS = ['/test/server/web/', '/test/bots/discord/'];

/** The slow suites start first, so that none of them is left running alone at the end. */
class SlowestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const slowness = ({ moduleId }: TestSpecification): number =>
      SLOW_FOLDERS.findIndex((folder) => moduleId.includes(folder));
    return (await super.sort(files)).sort((a, b) => slowness(b) - slowness(a));
  }
}

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // The faults take minutes, and run with `npm run test:faults`.
    exclude: [...configDefaults.exclude, 'test/faults/**', ...LONG_SUITES],
    // Loading the server and discord.js anew for every file would take a third of the run.
    isolate: false,
    restoreMocks: true,
    setupFiles: ['test/support/setup.ts'],
    // Generous, so that a busy machine is slow and not flaky: no test measures time.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // The Discord suites mostly wait for rate limits, and need no core of their own.
    maxWorkers: availableParallelism() + 1,
    sequence: { sequencer: SlowestFirst },
  },
});
