/** Real pages, behind the proxies and inside the sites that clubs have. */
import { once } from 'node:events';
import { createServer, request, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { rolldown } from 'rolldown';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createEvent, plainNames } from '../server/web/event.ts';
import { eventually, useBrowserAndServer } from '../server/web/suite.ts';
import { lacksChromium, pageErrors } from '../support/browser.ts';
import { runCommand } from '../support/process.ts';

async function listen(server: Server): Promise<string> {
  const sockets = new Set<{ destroy(): void }>();
  server.on('connection', (socket) => sockets.add(socket)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** It passes on plain requests, and neither answers nor refuses an upgrade. */
function silentProxy(target: string): Server {
  const proxy = createServer((incoming, response) => {
    const { method, headers, url } = incoming;
    const passed = request(`${target}${url}`, { method, headers }, (answer) => {
      answer.pipe(response.writeHead(answer.statusCode as number, answer.headers));
    });
    incoming.pipe(passed.on('error', () => response.destroy()));
    response.on('close', () => passed.destroy());
  });
  return proxy.on('upgrade', (_, socket) => socket.on('error', () => {}));
}

async function clubSite(body: string): Promise<string> {
  const bundle = await rolldown({ input: 'shared/index.ts', platform: 'browser' });
  const [{ code }] = (await bundle.generate()).output;
  const site = createServer(({ url }, response) => {
    const isScript = url === '/client.js';
    response.setHeader('Content-Type', isScript ? 'text/javascript' : 'text/html');
    response.end(isScript ? code : body);
  });
  return listen(site);
}

describe.skipIf(lacksChromium())('a page', () => {
  const suite = useBrowserAndServer();

  async function paired(settings = {}) {
    const event = await createEvent(suite.server, plainNames(4), settings);
    await event.pair(1);
    return event;
  }

  it('is live behind a proxy that swallows WebSockets in silence', async () => {
    const event = await paired();
    const proxy = await listen(silentProxy(suite.server.url));
    const page = await suite.open(`${proxy}/t/${event.id}/standings`);
    const leader = () => page.locator('tbody tr').first().textContent();
    await eventually(leader).toContain('Aarensen1');
    await event.result(1, 1, '0-1');
    await eventually(leader).toContain('Carensen3');
  });

  it('comes back by itself after its tournament is deleted and restored', async () => {
    const event = await paired();
    const { dataDir } = suite.server;
    const upfloat = (...args: string[]) => runCommand(args, { DATA_DIR: dataDir }, dataDir);
    await event.result(1, 1, '1-0');
    expect((await upfloat('backup', 'saved.jsonl.gz')).code).toBe(0);
    await event.result(1, 2, '1-0');
    const paths = ['', '/screen?view=results', `/desk#token=${event.token}`];
    const pages = await Promise.all(paths.map((path) => suite.open(`${event.url}${path}`)));
    const allShow = (text: RegExp) =>
      Promise.all(pages.map((page) => eventually(() => page.innerText('body')).toMatch(text)));
    await allShow(/Winter Open/);
    await event.api.deleteTournament({ id: event.id });
    await allShow(/no such tournament|deleted/i);
    expect((await upfloat('restore', 'saved.jsonl.gz')).code).toBe(0);
    await allShow(/1 of 2 results|Round 1 waits for board 2/);
  });

  it("of a club's own site can use the client, by either transport", async () => {
    const event = await paired();
    const proxy = await listen(silentProxy(suite.server.url));
    const page = await suite.open(await clubSite('<title>Our club</title>'));
    const seen = await page.evaluate(`(async () => {
      const { createClient } = await import('/client.js');
      const id = '${event.id}';
      return Promise.all(${JSON.stringify([suite.server.url, proxy])}.map(async (url) => {
        const client = createClient({ url });
        const { name } = await new Promise((onChange) => client.watch(id, { onChange }));
        const { rows } = await client.getStandings({ id });
        const { code } = await client.getTournament({ id: 'unknown' }).catch((error) => error);
        return [name, rows.length, code];
      }));
    })()`);
    expect(seen).toEqual(Array(2).fill(['Winter Open', 4, 'not-found']));
  });

  it('can be framed by another site, unless it may hold a token', async () => {
    const event = await paired({ registration: true });
    const paths = ['', '/screen', '/desk', '/me'];
    const frames = paths.map(
      (path) => `<iframe width=900 height=700 src="${event.url}${path}"></iframe>`,
    );
    const page = await suite.open(await clubSite(frames.join('')));
    const frame = (index: number) => page.frameLocator('iframe').nth(index);
    for (const index of [0, 1]) await frame(index).getByText('Winter Open').first().waitFor();
    const loaded = page.frames().map((it) => it.url());
    expect(loaded.filter((url) => url.startsWith(event.url))).toEqual([
      event.url,
      `${event.url}/screen`,
    ]);

    const opened = page.context().waitForEvent('page');
    await frame(0).getByRole('link', { name: 'Enter the tournament' }).click();
    await (await opened).waitForURL(`${event.url}/me`);
    expect(page.frames()[1].url()).toBe(event.url);
    // The two refusals are the only errors.
    expect(
      pageErrors(page)
        .splice(0)
        .filter((it) => !it.includes('frame-ancestors')),
    ).toEqual([]);
  });
});
