import { setTimeout as sleep } from 'node:timers/promises';
import { io } from 'socket.io-client';
import { expect, onTestFinished, vi } from 'vitest';
import {
  ApiError,
  applyUpdate,
  createApi,
  createClient,
  type Snapshot,
} from '../../shared/index.ts';
import { ADMIN_TOKEN, startServerProcess } from '../support/process.ts';
import { startRedis } from '../support/redis.ts';

const WRITERS = 4;
const BOARDS = 12;
const RESULTS = ['1-0', '1/2-1/2', '0-1'] as const;
export const WAIT_OPTIONS = { timeout: 45_000, interval: 25 };

export async function startNode(settings: Record<string, string> = {}) {
  const started = await startServerProcess({ RATE_LIMIT: '0', LOG_LEVEL: 'warn', ...settings });
  onTestFinished(started.close);
  return started;
}

export async function startStore(settings?: Record<string, string>) {
  const started = await startRedis(settings);
  onTestFinished(started.close);
  return started;
}

export const adminApi = (url: string) => createApi({ url, token: ADMIN_TOKEN, retries: 0 });

/** A tournament with round 1 published. */
export async function createPairedTournament(url: string): Promise<string> {
  const api = adminApi(url);
  const { id } = await api.createTournament({ body: { name: 'Fault Open', rounds: 5 } });
  for (let n = 1; n <= 2 * BOARDS; n++) await api.addPlayer({ id, body: { name: `Player ${n}` } });
  await api.pairRound({ id, round: 1 });
  return id;
}

/**
 * A watcher that reconnects at once, to the next of `urls`, and records every violation of the
 * protocol: a gap, a repeat, or a snapshot older than what it was already shown.
 */
export function strictWatcher(urls: string[], tournament: string) {
  const seen = {
    snapshot: undefined as Snapshot | undefined,
    updates: 0,
    violations: [] as string[],
  };
  let stopped = false;
  let socket;

  function connect(attempt: number) {
    if (stopped) return;
    const options = { transports: ['websocket'], reconnection: false, forceNew: true };
    const own = io(urls[attempt % urls.length], options);
    socket = own;
    const again = () => setTimeout(connect, 20, attempt + 1);
    own.on('connect_error', again).on('disconnect', again);
    own.emit('watch', { tournament }, (answer) => {
      if (!('seq' in answer)) return void own.disconnect();
      if (answer.seq < (seen.snapshot?.seq ?? 0)) seen.violations.push(`back to ${answer.seq}`);
      seen.snapshot = answer;
    });
    own.on('update', (update) => {
      const before = seen.snapshot as Snapshot;
      if (update.seq !== before.seq + 1) seen.violations.push(`${update.seq} after ${before.seq}`);
      seen.snapshot = applyUpdate(before, update);
      seen.updates++;
    });
  }

  connect(0);
  onTestFinished(() => {
    stopped = true;
    socket.disconnect();
  });
  return seen;
}

/**
 * Streams results and late entries into a new tournament through `urls`, repeating each on the next
 * node until it is acknowledged, while watchers follow. Every write changes something, so the log
 * must grow by exactly the number acknowledged.
 */
export async function startTraffic(urls: string[]) {
  const id = await createPairedTournament(urls[0]);
  const apis = urls.map(adminApi);
  const base = (await apis[0].getTournament({ id })).seq;
  const results = new Map<number, string>();
  const entries: string[] = [];
  let acknowledged = 0;
  let running = true;
  let isTestOver = false;

  const watchers = urls.map((_, n) => strictWatcher([...urls.slice(n), ...urls.slice(0, n)], id));
  const page = createClient({ url: urls[0] });
  let shown: Snapshot | undefined;
  page.watch(id, { onChange: (snapshot) => (shown = snapshot) });
  onTestFinished(() => {
    [running, isTestOver] = [false, true];
    page.close();
  });

  async function retryUntilAcknowledged(
    first: number,
    write: (api: (typeof apis)[0]) => Promise<unknown>,
  ) {
    for (let attempt = first; !isTestOver; attempt++) {
      try {
        await write(apis[attempt % apis.length]);
        return void acknowledged++;
      } catch (error) {
        if (!(error instanceof ApiError) || ![0, 503].includes(error.status)) throw error;
        await sleep(20);
      }
    }
  }

  async function enterResults(writer: number) {
    const share = BOARDS / WRITERS;
    for (let turn = 0; running; turn++) {
      const board = writer * share + (turn % share) + 1;
      const result = RESULTS[Math.floor(turn / share) % RESULTS.length];
      await retryUntilAcknowledged(writer, (api) =>
        api.setResult({ id, round: 1, board, body: { result } }),
      );
      results.set(board, result);
      await sleep(10);
    }
  }

  async function enterPlayers() {
    while (running) {
      const name = `Late ${entries.length}`;
      const idempotencyKey = `late-entry-number-${entries.length}`;
      await retryUntilAcknowledged(0, (api) =>
        api.addPlayer({ id, body: { name }, idempotencyKey }),
      );
      entries.push(name);
      await sleep(100);
    }
  }

  const writing = Promise.all([
    enterPlayers(),
    ...Array.from({ length: WRITERS }, (_, writer) => enterResults(writer)),
  ]);
  writing.catch(() => {});

  return {
    id,
    watchers,
    acknowledged: () => acknowledged,

    /** Resolves once `count` more writes have been acknowledged. */
    async waitForWrites(count = 20) {
      const goal = acknowledged + count;
      const reached = () => expect(acknowledged).toBeGreaterThanOrEqual(goal);
      await Promise.race([writing, vi.waitFor(reached, { ...WAIT_OPTIONS, interval: 5 })]);
    },

    /** Stops writing, and checks every node and watcher against what was acknowledged. */
    async verify() {
      running = false;
      await writing;
      await vi.waitFor(async () => {
        for (const api of apis) {
          const stored = await api.getTournament({ id });
          expect(stored.seq).toBe(base + acknowledged);
          const played = stored.rounds[0].boards.filter(({ result }) => result);
          expect(new Map(played.map(({ board, result }) => [board, result]))).toEqual(results);
          const late = stored.players.filter(({ name }) => name.startsWith('Late'));
          expect(late.map(({ name }) => name).sort()).toEqual(entries.toSorted());
          for (const { snapshot } of [...watchers, { snapshot: shown }]) {
            expect(snapshot).toEqual(stored);
          }
        }
      }, WAIT_OPTIONS);
      expect(watchers.flatMap(({ violations }) => violations)).toEqual([]);
      for (const { updates } of watchers) expect(updates).toBeGreaterThan(0);
    },
  };
}
