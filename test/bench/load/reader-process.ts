/** Plain HTTP clients, each on a connection of its own. The benchmark starts and stops them. */
import { once } from 'node:events';
import { Agent, get } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';

export interface Readers {
  urls: string[];
  everyMs: number;
  gzip: boolean;
}

export interface Tally {
  /** How long each answer took, to its last byte. */
  times: number[];
  /** The requests whose time had come, answered or not. */
  due: number;
  errors: number;
  bytes: number;
}

const [{ urls, everyMs, gzip }] = (await once(process, 'message')) as [Readers];
const headers = { 'Accept-Encoding': gzip ? 'gzip' : 'identity' };
const tally: Tally = { times: [], due: 0, errors: 0, bytes: 0 };
const started = performance.now();
let stoppedAt = Infinity;

function read(url: string, agent: Agent): Promise<void> {
  return new Promise((resolve, reject) => {
    get(url, { agent, headers }, (response) => {
      const isZipped = response.headers['content-encoding'] === 'gzip';
      const isRight = response.statusCode === 200 && isZipped === gzip;
      response.on('data', (chunk) => {
        tally.bytes += chunk.length;
      });
      response.on('error', reject).on('end', isRight ? resolve : reject);
    }).on('error', reject);
  });
}

async function keepReading(url: string, index: number): Promise<void> {
  const agent = new Agent({ keepAlive: true });
  for (let due = started + (everyMs * index) / urls.length; ; due += everyMs) {
    await sleep(Math.max(0, due - performance.now()));
    if (due > stoppedAt) return agent.destroy();
    tally.due++;
    if (performance.now() > stoppedAt + everyMs) continue;
    await read(url, agent).then(
      () => tally.times.push(performance.now() - due),
      () => tally.errors++,
    );
  }
}

const reading = Promise.all(urls.map(keepReading));
process.send?.('started');
await once(process, 'message');
stoppedAt = performance.now();
await reading;
process.send?.(tally);
