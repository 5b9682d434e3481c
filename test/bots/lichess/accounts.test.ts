import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { createApi } from '../../../shared/index.ts';
import { until, useOnlineServer } from './event.ts';

const { online, newEvent } = useOnlineServer();

describe('a name', () => {
  it("is checked, and gets Lichess's spelling and its rating for the clock", async () => {
    const { lichess } = online;
    lichess.addAccount('AdaL', { ratings: { blitz: 1700, rapid: 1900 } });
    lichess.addAccount('Newcomer', { ratings: { blitz: 1200 } });
    lichess.addAccount('Marked', { ratings: { rapid: 2400 }, marked: true });
    lichess.addAccount('Closed', { closed: true });
    const { id, api, snapshot } = await newEvent(0);
    const add = (name: string) => api.addPlayer({ id, body: { name, lichess: name } });
    for (const name of ['adal', 'NEWCOMER', 'marked', 'closed', 'nobody']) await add(name);

    const accounts = await until(async () => {
      const { accounts = [] } = await api.getDesk({ id });
      expect(accounts.map(({ status }) => status)).not.toContain('unchecked');
      return accounts;
    });
    expect(accounts.map(({ name, status }) => `${name} ${status}`).sort()).toEqual([
      'AdaL good',
      'Closed closed',
      'Marked marked',
      'Newcomer good',
      'nobody missing',
    ]);
    const ratings = (await snapshot()).players.map(({ name, rating }) => [name, rating || null]);
    expect(Object.fromEntries(ratings)).toMatchObject({ adal: 1900, NEWCOMER: null });
  });
});

describe('a proof', () => {
  async function begin() {
    const event = await newEvent(0, { registration: true, requireProof: true });
    const visitor = createApi({ url: online.server.url });
    online.lichess.addAccount('Owner', { ratings: { rapid: 1800 } });
    return { ...event, visitor, url: (await visitor.startProof({ id: event.id })).url };
  }

  async function land(wayBack: string) {
    const { headers } = await fetch(wayBack, { redirect: 'manual' });
    return Object.fromEntries(new URLSearchParams(headers.get('Location')?.split('#')[1]));
  }

  it('enters the owner, and leaves no token alive or stored', async () => {
    const { lichess, server } = online;
    const { id, api, visitor, url } = await begin();
    expect((await fetch(url)).status).toBe(200);
    const { outcome, proof } = await land(lichess.approve(url, 'Owner'));
    expect(outcome).toBe('proven');
    await visitor.register({ id, body: { name: 'Olga' }, query: { proof } });
    expect((await api.getDesk({ id })).accounts).toMatchObject([{ name: 'Owner', proven: true }]);

    expect(lichess.tokens.size).toBe(0);
    const [{ access_token: token }] = lichess.requestsTo('token')[0].answers;
    const stored = readdirSync(server.dataDir).map((it) => readFileSync(join(server.dataDir, it)));
    expect(Buffer.concat(stored).includes('Olga')).toBe(true);
    expect(Buffer.concat(stored).includes(token)).toBe(false);
  });

  it('proves nothing if the owner says no, or the code is wrong', async () => {
    const { lichess } = online;
    expect((await land(lichess.deny((await begin()).url))).outcome).toBe('denied');
    const wayBack = lichess.approve((await begin()).url, 'Owner').replace('code=', 'code=x');
    expect((await land(wayBack)).outcome).toBe('unreachable');
  });

  it('has its token revoked even when Lichess fails on the way', async () => {
    const { lichess } = online;
    lichess.garble('account');
    expect((await land(lichess.approve((await begin()).url, 'Owner'))).outcome).toBe('unreachable');
    expect(lichess.tokens.size).toBe(0);

    lichess.fail({ route: 'revoke', reply: 'cut' });
    expect((await land(lichess.approve((await begin()).url, 'Owner'))).outcome).toBe('proven');
    await newEvent(1);
    await until(() => expect(lichess.tokens.size).toBe(0));
  });
});
