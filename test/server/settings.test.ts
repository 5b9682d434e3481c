import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { addressesOf } from '../../server/addresses.ts';
import { createMetrics } from '../../server/metrics.ts';
import { parseSettings, SETTING_NAMES } from '../../server/settings.ts';

describe('settings', () => {
  it('keep the server on loopback, trusting no proxy, unless told otherwise', () => {
    expect(parseSettings({ HOST: '', PORT: ' ' })).toMatchObject({
      host: '127.0.0.1',
      port: 3000,
      trustedProxies: 0,
      redisTlsVerify: true,
      botToken: undefined,
      lichessUrl: 'https://lichess.org',
      lichessToken: undefined,
    });
  });

  it('name every wrong value without repeating it', () => {
    const wrong = {
      PORT: '80a',
      PUBLIC_URL: 'https://example.org/chess',
      ADMIN_TOKEN: 'two secrets',
      REDIS_URL: 'http://:secret@example.org',
      SERVER_URL: 'example.org',
      LICHESS_URL: 'https://lichess.org/api',
      LICHESS_TOKEN: 'lip secret',
      TRUST_PROXY: 'true',
      PAIRING_TIME_LIMIT: '0',
      LOG_LEVEL: 'loud',
    };
    const parse = () => parseSettings(wrong);
    for (const name of Object.keys(wrong)) expect(parse).toThrow(`${name} must `);
    expect(parse).not.toThrow('secret');
  });

  it('name the log levels', () => {
    expect(() => parseSettings({ LOG_LEVEL: 'loud' })).toThrow(
      'LOG_LEVEL must be one of debug, info, warn, error and silent.',
    );
  });

  it("trust a Procfile host's one router", () => {
    expect(parseSettings({ DYNO: 'web.1' }).trustedProxies).toBe(1);
    expect(parseSettings({ DYNO: 'web.1', TRUST_PROXY: '2' }).trustedProxies).toBe(2);
  });

  it("give the bot a key that follows from Discord's token and does not show it", () => {
    const keyOf = (DISCORD_TOKEN: string) => parseSettings({ DISCORD_TOKEN }).botToken;
    expect(keyOf('first.token')).toBe(keyOf('first.token'));
    expect(keyOf('first.token')).not.toBe(keyOf('second.token'));
    expect(keyOf('first.token')).not.toContain('first');
    expect(parseSettings({ DISCORD_TOKEN: 'a', BOT_TOKEN: 'own' }).botToken).toBe('own');
  });
});

describe('addresses', () => {
  const on = (address: string, internal = false) => [{ address, family: 'IPv4', internal }];
  const interfaces = (): any => ({
    lo: on('127.0.0.1', true),
    docker0: on('172.17.0.1'),
    wlan0: on('192.168.1.20'),
  });
  const listeningOn = (address: string) =>
    addressesOf({ address, port: 80, family: '' }, interfaces);

  it("put the hall's network before a container's", () => {
    expect(listeningOn('::')).toEqual({
      url: 'http://127.0.0.1:80',
      networkUrls: ['http://192.168.1.20:80', 'http://172.17.0.1:80'],
    });
  });

  it('offer other devices only what is listened on', () => {
    expect(listeningOn('::1')).toEqual({ url: 'http://[::1]:80', networkUrls: [] });
    expect(listeningOn('192.168.1.20').networkUrls).toEqual(['http://192.168.1.20:80']);
  });
});

describe('docs/operations.md', () => {
  const page = readFileSync('docs/operations.md', 'utf8');
  const found = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, at]) => at);

  it('lists every setting, with the numbers that apply when it is left out', () => {
    expect(found(page, /^\| `([A-Z_]+)` \|/gm)).toEqual(SETTING_NAMES);
    const numbers = [...page.matchAll(/^\| `([A-Z_]+)` \| (\d+) \|/gm)].map((row) => row.slice(1));
    expect(parseSettings(Object.fromEntries(numbers))).toEqual(parseSettings({}));
  });

  it('lists every metric', async () => {
    const served = found(await createMetrics().text(), /^# TYPE (upfloat_\w+)/gm);
    expect(found(page, /^\| `(upfloat_\w+)`/gm)).toEqual(served);
  });
});
