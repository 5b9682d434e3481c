/** Runs before each test file. A hook in any other shared module would serve only a worker's first. */
import { afterAll, vi } from 'vitest';
import { closeFileServer } from './file-server.ts';

afterAll(async () => {
  vi.restoreAllMocks();
  await closeFileServer();
});
