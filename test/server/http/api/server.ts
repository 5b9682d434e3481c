import { afterAll, beforeAll } from 'vitest';
import { startTestServer, type TestServer } from '../../../support/server.ts';

export const server = {} as TestServer;

const demo = async () => ({ id: 'the-demo', arbiterToken: 'its-token' });

beforeAll(async () => void Object.assign(server, await startTestServer({}, { demo })));
afterAll(() => server.close());
