import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { pino } from 'pino';
import { io } from 'socket.io-client';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createApi } from '../../shared/index.ts';
import { metric } from '../support/metrics.ts';
import { startTestServer } from '../support/server.ts';

async function start(...given: Parameters<typeof startTestServer>) {
  const server = await startTestServer(...given);
  onTestFinished(server.close);
  const status = async (path: string, headers = {}, method = 'GET') =>
    (await fetch(server.url + path, { headers, method })).status;
  return { ...server, status, as: (token: string) => createApi({ url: server.url, token }) };
}

const EVENT = { body: { name: 'Open', rounds: 3 } };

describe('the admin token', () => {
  it('is made at the first start only, kept as a hash, and works after a restart', async () => {
    const server = await start({ ADMIN_TOKEN: '' });
    expect((await server.restart()).issuedAdminToken).toBeNull();
    expect((await server.as(server.adminToken).getServer()).role).toBe('admin');
    await expect(server.as('other').createTournament(EVENT)).rejects.toMatchObject({ status: 401 });
    for (const name of readdirSync(server.dataDir)) {
      expect(readFileSync(join(server.dataDir, name)).includes(server.adminToken)).toBe(false);
    }
  });

  it('gives way to ADMIN_TOKEN', async () => {
    const first = await start({ ADMIN_TOKEN: '' });
    await first.stop();
    const second = await start({ DATA_DIR: first.dataDir });
    const refusal = second.as(first.adminToken).createTournament(EVENT);
    await expect(refusal).rejects.toMatchObject({ status: 401 });
  });
});

describe('starting', () => {
  it('names a data folder or a port that is in use, and spends no admin token on it', async () => {
    const [running, stopped] = [await start(), await start()];
    await expect(start({ DATA_DIR: running.dataDir })).rejects.toThrow(/Another Upfloat server/);
    await stopped.stop();
    const settings = { DATA_DIR: stopped.dataDir, ADMIN_TOKEN: '' };
    const taken = start({ ...settings, PORT: String(running.port) });
    await expect(taken).rejects.toThrow(`Port ${running.port} is in use`);
    expect((await start(settings)).adminToken).toMatch(/^[\w-]{32}$/);
  });
});

describe('stopping', () => {
  it('takes no new request, and finishes one that has begun', async () => {
    const server = await start();
    const begun = request(`${server.url}/api/v1/tournaments`, {
      method: 'POST',
      headers: { Authorization: `Bearer ${server.adminToken}`, Expect: '100-continue' },
    });
    const answered = once(begun, 'response');
    await once(begun, 'continue');
    const stopped = server.stop();
    await expect(server.status('/healthz')).rejects.toThrow();
    begun.end(JSON.stringify(EVENT.body));
    expect((await answered)[0].statusCode).toBe(201);
    await stopped;
  });
});

describe('answers', () => {
  it('forbid inline and foreign content, and work over plain HTTP', async () => {
    const { url, port } = await start();
    const { headers } = await fetch(`${url}/healthz`);
    const policy = headers.get('content-security-policy');
    expect(policy).toMatch(/^default-src 'none';script-src 'self';style-src 'self';/);
    expect(policy).toContain(`connect-src 'self' ws://127.0.0.1:${port} `);
    expect(policy).not.toMatch(/unsafe|data:|\*|upgrade-insecure/);
    expect(headers.has('strict-transport-security')).toBe(false);
  });

  it('insist on HTTPS where the site has it', async () => {
    const { url } = await start({ PUBLIC_URL: 'https://chess.example.org' });
    expect((await fetch(`${url}/healthz`)).headers.has('strict-transport-security')).toBe(true);
  });

  it('are problems, with no stack, where no route is or the address is garbled', async () => {
    const { url } = await start();
    for (const [path, method, status] of [
      ['/nowhere', 'POST', 404],
      ['/api/v1/tournaments/%E0', 'GET', 400],
    ] as const) {
      const response = await fetch(url + path, { method });
      expect(response.headers.get('content-type')).toContain('application/problem+json');
      expect(await response.json()).toMatchObject({ status });
    }
  });
});

describe('the rate limit', () => {
  const from = (address: string) => ({ 'X-Forwarded-For': address });
  const PATH = '/api/v1/server';

  it("refuses a busy address, but not its arbiter's requests or a health check", async () => {
    const server = await start({ RATE_LIMIT: '2' });
    expect([await server.status(PATH), await server.status(PATH)]).toEqual([200, 200]);
    const refused = await fetch(server.url + PATH);
    expect(await refused.json()).toMatchObject({ status: 429, code: 'rate-limited' });
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
    expect(await server.as(server.adminToken).createTournament(EVENT)).toHaveProperty('id');
    expect(await server.status('/healthz')).toBe(200);
  });

  it('counts what a socket asks for', async () => {
    const socket = io((await start({ RATE_LIMIT: '1' })).url, { transports: ['websocket'] });
    onTestFinished(() => void socket.disconnect());
    const watch = async () => (await socket.emitWithAck('watch', { tournament: 'none' })).status;
    expect([await watch(), await watch()]).toEqual([404, 429]);
  });

  it('believes no forwarded address by default', async () => {
    const { status } = await start({ RATE_LIMIT: '1' });
    expect(await status(PATH, from('192.0.2.1'))).toBe(200);
    expect(await status(PATH, from('192.0.2.2'))).toBe(429);
  });

  it("believes a trusted proxy's word, and not what the client put before it", async () => {
    const { status } = await start({ RATE_LIMIT: '1', TRUST_PROXY: '1' });
    expect(await status(PATH, from('192.0.2.1'))).toBe(200);
    expect(await status(PATH, from('192.0.2.2'))).toBe(200);
    expect(await status(PATH, from('192.0.2.3, 192.0.2.1'))).toBe(429);
  });
});

describe('logs and metrics', () => {
  it('name a route, and hold no token, name or Discord id', async () => {
    const lines: string[] = [];
    const logger = pino({ level: 'debug' }, { write: (line) => lines.push(line) });
    const server = await start({}, { logger });
    const { id, arbiterToken } = await server.as(server.adminToken).createTournament(EVENT);
    await server.as(arbiterToken).addPlayer({ id, body: { name: 'Zugzwang' } });
    await server.as(server.botToken).getMember({ user: '80351110224678912' });
    await server.status(`/api/v1/server?token=${arbiterToken}`);

    const route = '/tournaments/:id/players';
    const labels = `{method="POST",route="${route}",status="201"}`;
    expect(await metric(server.url, `upfloat_http_request_seconds_count${labels}`)).toBe(1);
    expect(lines.map((line) => JSON.parse(line))).toContainEqual(
      expect.objectContaining({ method: 'POST', route, tournament: id, status: 201 }),
    );
    const all = lines.join() + (await (await fetch(`${server.url}/metrics`)).text());
    const secrets = [server.adminToken, server.botToken, arbiterToken, 'Zugzwang', '8035111022'];
    for (const secret of secrets) expect(all).not.toContain(secret);
  });

  it('show metrics to this machine alone, or else to the holder of METRICS_TOKEN', async () => {
    const [open, closed] = [await start(), await start({ METRICS_TOKEN: 'scraper' })];
    expect(await open.status('/metrics', { 'X-Forwarded-For': '127.0.0.1' })).toBe(403);
    expect(await closed.status('/metrics')).toBe(401);
    expect(await closed.status('/metrics', { Authorization: 'Bearer scraper' })).toBe(200);
  });
});
