/** Other tests trust the stand-in to notice a broken rule. These show that it does. */
import { createHash } from 'node:crypto';
import { describe, expect, it, onTestFinished } from 'vitest';
import { startLichess } from '../../support/lichess/stand-in.ts';
import { movableTime } from './event.ts';

const TERMS = { users: 'Ada,Bo', 'clock.limit': '600', 'clock.increment': '5' };
const EXPORT = '/api/games/export/_ids';

const ids = (count: number, prefix = 'id') =>
  Array.from({ length: count }, (_, i) => prefix + i).join(',');

async function standIn(timeScale = 0.001) {
  const lichess = await startLichess({ timeScale });
  onTestFinished(lichess.close);
  const headers = { 'User-Agent': 'A test', Accept: 'application/x-ndjson' };
  const post = (path: string, body: string | object = '') =>
    fetch(lichess.url + path, {
      method: 'POST',
      headers,
      body: typeof body === 'string' ? body : new URLSearchParams({ ...body }),
    });
  const open = (terms = {}) => post('/api/challenge/open', { ...TERMS, ...terms });
  const newGame = async () => lichess.game((await (await open()).json()).id);
  return { lichess, post, open, newGame };
}

type Parts = Awaited<ReturnType<typeof standIn>>;

async function repeat(times: number, call: (i: number) => Promise<unknown>) {
  for (let i = 0; i < times; i++) await call(i);
}

describe('the stand-in for Lichess', () => {
  it.each<[string, (parts: Parts) => Promise<unknown>]>([
    ['invalid users', ({ open }) => open({ users: 'Ada, Bo' })],
    ['invalid clock.limit', ({ open }) => open({ 'clock.limit': 100 })],
    ['invalid clock.increment', ({ open }) => open({ 'clock.increment': 61 })],
    ['invalid rule', ({ open }) => open({ rules: 'noRematch,noAbort' })],
    ['invalid expiresAt', ({ open }) => open({ expiresAt: Date.now() + 15 * 86_400_000 })],
    ['More than 300 names', ({ post }) => post('/api/users', ids(301))],
    ['More than 6000 names', ({ post }) => repeat(21, () => post('/api/users', ids(300)))],
    ['More than 300 ids', ({ post }) => post(EXPORT, ids(301))],
    ['lastFen', ({ post }) => post(`${EXPORT}?lastFen=true`, ids(1))],
    ['More than 500 ids', ({ post }) => post('/api/stream/games/s', ids(501))],
    ['More than 4 streams', ({ post }) => repeat(5, (i) => post(`/api/stream/games/s${i}`, 'a'))],
    [
      'More than 1000 ids',
      ({ post }) =>
        repeat(3, (i) => post(`/api/stream/games/s${i ? '/add' : ''}`, ids(400, `${i}_`))),
    ],
    ['who sends it', ({ lichess }) => fetch(`${lichess.url}/api/account`)],
    ['There is no', ({ post }) => post('/api/bulk-pairing')],
  ])('notices: %s', async (violation, act) => {
    const parts = await standIn();
    await act(parts);
    expect(parts.lichess.violations).toEqual([expect.stringContaining(violation)]);
  });

  it('notices two requests at once, and one too soon after a 429', async () => {
    const { lichess, open } = await standIn(1);
    lichess.fail({ reply: 'hang' });
    open().catch(() => {});
    await expect.poll(() => lichess.requests.length).toBe(1);
    lichess.limitNext();
    await repeat(2, () => open());
    expect(lichess.violations.join()).toMatch(/before challenge was answered.*a minute of a 429/);
  });

  it('admits only the two accounts, and withholds three half-moves beyond five', async () => {
    const { post, newGame } = await standIn();
    const game = await newGame();
    const exported = async () => (await post(EXPORT, game.id)).text();
    expect(() => game.join('Cy')).toThrow('not for Cy');
    expect(await exported()).toBe('');
    game.join('Bo').join('Ada');
    const shown: number[] = [];
    for (const moves of ['e4 e5 Nf3 Nc6', 'Bb5 a6 Ba4', 'Nf6 O-O Be7']) {
      game.move(moves);
      shown.push(JSON.parse(await exported()).moves.split(' ').length);
    }
    expect(shown).toEqual([4, 5, 7]);
  });

  it('takes a code once, with its verifier, and for two minutes', async () => {
    const leap = movableTime();
    const { lichess, post } = await standIn();
    lichess.addAccount('Ada');
    const verifier = 'v'.repeat(43);
    const client = { client_id: 'club', redirect_uri: 'http://127.0.0.1/back' };
    const query = new URLSearchParams({
      ...client,
      response_type: 'code',
      code_challenge_method: 'S256',
      code_challenge: createHash('sha256').update(verifier).digest('base64url'),
    });
    const [good, stolen, late] = [1, 2, 3].map(() =>
      new URL(lichess.approve(`${lichess.url}/oauth?${query}`, 'Ada')).searchParams.get('code'),
    );
    const trade = async (code: string | null, code_verifier = verifier) => {
      const form = { ...client, grant_type: 'authorization_code', code, code_verifier };
      return (await post('/api/token', form)).status;
    };
    expect([await trade(good), await trade(good)]).toEqual([200, 400]);
    expect(await trade(stolen, 'w'.repeat(43))).toBe(400);
    leap(121);
    expect(await trade(late)).toBe(400);
  });
});
