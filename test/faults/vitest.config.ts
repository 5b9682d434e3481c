import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/faults/*.fault.ts'],
    testTimeout: 400_000,
    hookTimeout: 60_000,
    maxWorkers: 2,
  },
});
