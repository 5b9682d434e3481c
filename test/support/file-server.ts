import type { TestServer } from './server.ts';

let running: Promise<TestServer> | undefined;

/** One server for a file's tests, since each would start a pairing worker of its own. */
export function fileServer(start: () => Promise<TestServer>) {
  running ??= start();
  return running;
}

export async function closeFileServer() {
  const server = running;
  running = undefined;
  await (await server)?.close();
}
