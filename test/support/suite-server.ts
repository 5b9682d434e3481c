import { afterAll, beforeAll } from 'vitest';
import type { Environment } from '../../server/settings.ts';
import { startTestServer, type TestServer } from './server.ts';

/** One server for all the tests of a file. It is empty until they begin. */
export function useTestServer(
  options?: Parameters<typeof startTestServer>[1],
  settings: Environment = {},
): TestServer {
  const server = {} as TestServer;
  beforeAll(async () => void Object.assign(server, await startTestServer(settings, options)));
  afterAll(() => server.close());
  return server;
}
