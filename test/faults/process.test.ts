import { once } from 'node:events';
import { request } from 'node:http';
import { describe, expect, it, vi } from 'vitest';
import { ADMIN_TOKEN, runCommand } from '../support/process.ts';
import {
  adminApi,
  createPairedTournament,
  startNode,
  startTraffic,
  WAIT_OPTIONS,
} from './traffic.ts';

/** A result whose head the server has read, and whose body is still to be sent. */
async function beginResult(url: string, id: string, board: number) {
  const begun = request(`${url}/api/v1/tournaments/${id}/rounds/1/boards/${board}/result`, {
    method: 'PUT',
    headers: {
      Authorization: `Bearer ${ADMIN_TOKEN}`,
      'Content-Type': 'application/json',
      Expect: '100-continue',
    },
  });
  await once(begun, 'continue');
  return begun;
}

describe('SIGTERM', () => {
  it('finishes what was begun, and exits within ten seconds though a client hangs', async () => {
    const server = await startNode({ LOG_LEVEL: 'info' });
    const id = await createPairedTournament(server.url);
    const begun = await beginResult(server.url, id, 1);
    (await beginResult(server.url, id, 2)).on('error', () => {});

    const signalled = performance.now();
    const ended = server.kill('SIGTERM');
    await vi.waitFor(() => expect(server.output().stderr).toContain('stopping'), WAIT_OPTIONS);
    server.kill('SIGTERM');
    const [response] = await once(begun.end('{"result":"0-1"}'), 'response');
    expect(response.statusCode).toBe(200);
    expect(await ended).toBe(0);
    expect(performance.now() - signalled).toBeLessThan(10_000);

    await server.start();
    const { rounds } = await adminApi(server.url).getTournament({ id });
    expect(rounds[0].boards.slice(0, 2)).toMatchObject([{ result: '0-1' }, { result: null }]);
  });

  it('loses nothing while results stream in, and watchers come back', async () => {
    const server = await startNode();
    const traffic = await startTraffic([server.url]);
    for (let stop = 0; stop < 3; stop++) {
      await traffic.waitForWrites();
      expect(await server.kill('SIGTERM')).toBe(0);
      await server.start();
    }
    await traffic.waitForWrites();
    await traffic.verify();
  });
});

it('refuses a second server on the same data folder, and the first carries on', async () => {
  const server = await startNode();
  const traffic = await startTraffic([server.url]);
  const second = await runCommand(['serve'], { ...server.env, PORT: '0' }, server.folder);
  expect(second.code).not.toBe(0);
  expect(second.stderr).toContain(`Another Upfloat server is using ${server.folder}.`);
  await traffic.waitForWrites();
  await traffic.verify();
});

it('changes nothing when a pairing runs out of time, and pairs once it has more', async () => {
  const server = await startNode({ PAIRING_TIME_LIMIT: '0.001' });
  const api = adminApi(server.url);
  const { id } = await api.createTournament({ body: { name: 'Large', rounds: 5 } });
  const names = Array.from({ length: 5000 }, (_, n) => `Player ${n},${1000 + (n % 1500)}`);
  await api.importEntries({ id, body: ['Name,Rating', ...names].join('\n') });
  const before = await api.getTournament({ id });

  await expect(api.pairRound({ id, round: 1 })).rejects.toMatchObject({ code: 'pairing-failed' });
  expect(await api.getTournament({ id })).toEqual(before);

  await server.kill();
  Object.assign(server.env, { PAIRING_TIME_LIMIT: '60' });
  await server.start();
  expect((await api.pairRound({ id, round: 1 })).boards).toHaveLength(2500);
});
