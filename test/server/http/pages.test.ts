import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import express from 'express';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { pages } from '../../../server/http/pages.ts';
import { StoreUnavailableError } from '../../../server/store/store.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import { createEvent, plainNames } from '../web/event.ts';

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer({ PUBLIC_URL: 'http://hall.example:3000' });
});
afterAll(() => server.close());

const html = async (url: string) => (await fetch(url)).text();

test("a pasted link unfurls with the event's name and state", async () => {
  const event = await createEvent(server, plainNames(6), { name: `"Tom's" <b>$& Open` });
  await event.pair(1);
  await event.result(1, 2, '1-0');
  const page = await html(`${event.url}/standings`);
  expect(page).toContain('"og:title" content="&quot;Tom&#39;s&quot; &lt;b&gt;$&amp; Open"');
  expect(page).toContain('"og:description" content="Round 1 of 3 · 1 of 3 results in · 6 players"');
  expect(page).toContain('"public-url" content="http://hall.example:3000');
  expect(page).not.toMatch(/noindex|<b>/);
});

test('an unlisted event opens by its link, and asks not to be indexed', async () => {
  const event = await createEvent(server, [], { unlisted: true });
  expect(await html(event.url)).toContain('<meta name="robots" content="noindex" />');
  const { tournaments } = await event.api.listTournaments();
  expect(tournaments.map(({ id }) => id)).not.toContain(event.id);
});

test.each(['/t/nothing', '/t/nothing/screen', '/t/%E0%A4%A', '/nowhere'])(
  '%s is a page, and a 404',
  async (path) => {
    const response = await fetch(`${server.url}${path}`);
    expect([response.status, response.headers.get('content-type')]).toEqual([
      404,
      'text/html; charset=utf-8',
    ]);
  },
);

test('scripts are sent compressed, to be kept for good', async () => {
  const [script] = /\/assets\/[^"]+\.js/.exec(await html(server.url)) ?? [];
  const { headers } = await fetch(`${server.url}${script}`, {
    headers: { 'Accept-Encoding': 'gzip' },
  });
  expect(headers.get('content-encoding')).toBe('gzip');
  expect(headers.get('cache-control')).toContain('immutable');
});

test('a screen that starts while the store is down still gets its page', async () => {
  const snapshotOf = () => Promise.reject(new StoreUnavailableError('The disk is gone.'));
  const listener = express()
    .use(pages({ snapshotOf, proofReturn: () => {} }))
    .listen(0, '127.0.0.1');
  onTestFinished(() => void listener.close());
  await once(listener, 'listening');
  const { port } = listener.address() as AddressInfo;
  const response = await fetch(`http://127.0.0.1:${port}/t/abc/screen`);
  expect(response.status).toBe(503);
  expect(await response.text()).toContain('/assets/screen-');
});

test('other sites may read what is public, and frame what holds no token', async () => {
  const own = await startTestServer();
  onTestFinished(own.close);
  const header = async (name: string, path: string, init?: RequestInit) =>
    (await fetch(own.url + path, init)).headers.get(name);
  const allowed = (path: string, init?: RequestInit) =>
    header('Access-Control-Allow-Origin', `/api/v1${path}`, init);
  const asking = (method: string) => ({
    method: 'OPTIONS',
    headers: { 'Access-Control-Request-Method': method },
  });
  expect(await allowed('/tournaments')).toBe('*');
  expect(await allowed('/tournaments/unknown')).toBe('*');
  expect(await allowed('/tournaments', asking('GET'))).toBe('*');
  expect(await allowed('/tournaments', asking('POST'))).toBeNull();
  expect(
    await allowed('/server', { headers: { Authorization: `Bearer ${own.adminToken}` } }),
  ).toBeNull();

  const framable = [];
  const paths =
    '/ /organise /proof /t/a /t/a/round/1 /t/a/screen /t/a/desk /t/a/%64esk /t/a/me /t/a//me';
  for (const path of paths.split(' ')) {
    const policy = await header('Content-Security-Policy', path);
    const isRefused = policy?.includes("frame-ancestors 'self'");
    expect(await header('X-Frame-Options', path)).toBe(isRefused ? 'SAMEORIGIN' : null);
    if (!isRefused) framable.push(path);
  }
  expect(framable).toEqual(['/t/a', '/t/a/round/1', '/t/a/screen']);
});
