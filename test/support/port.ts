import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

/** A loopback port that was free a moment ago, for a program that can't pick one itself. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** `fetch` refuses this port, so a test that names no stand-in reaches no Lichess at all. */
export const NO_LICHESS = { LICHESS_URL: 'http://127.0.0.1:1' };
