import { describe, expect, it } from 'vitest';
import { createApi, LIMITS } from '../../../../shared/index.ts';
import { newEvent, refusal } from '../../../support/event.ts';
import { useTestServer } from '../../../support/suite-server.ts';

const server = useTestServer();
const as = (token: string) => createApi({ url: server.url, token });
const works = (id: string, token: string) =>
  as(token)
    .getMe({ id })
    .then(
      () => true,
      () => false,
    );

const REPLACEMENTS = {
  arbiter: {
    first: async (event) => event.token,
    replace: async (id, token, idempotencyKey) =>
      (await as(token).issueArbiterToken({ id, body: { replace: true }, idempotencyKey }))
        .arbiterToken,
  },
  player: {
    first: async ({ id, api }) => (await api.issuePlayerToken({ id, player: 'p1' })).token,
    replace: async (id, token, idempotencyKey) =>
      (await as(token).issuePlayerToken({ id, player: 'p1', idempotencyKey })).token,
  },
};

describe.each(Object.entries(REPLACEMENTS))('a replaced %s token', (_, { first, replace }) => {
  it('can repeat its request, at once or after a restart, and do nothing else', async () => {
    const event = await newEvent(server, 1);
    const { id } = event;
    const old = await first(event);
    const before = (await event.snapshot()).seq;
    const answers = await Promise.all([1, 2, 3].map(() => replace(id, old, 'key')));
    await server.restart();
    answers.push(await replace(id, old, 'key'));
    expect(new Set(answers).size).toBe(1);
    expect((await event.snapshot()).seq).toBe(before + 1);
    expect([await works(id, answers[0]), await works(id, old)]).toEqual([true, false]);
    expect((await refusal(replace(id, old, 'another key'))).status).toBe(401);
    expect((await refusal(replace(id, 'a-wrong-token', 'key'))).status).toBe(401);
  });

  it('has nothing to repeat once its successor is replaced too', async () => {
    const event = await newEvent(server, 1);
    const old = await first(event);
    const second = await replace(event.id, old, 'key');
    const third = await replace(event.id, second, 'key');
    expect((await refusal(replace(event.id, old, 'key'))).status).toBe(401);
    expect([await works(event.id, second), await works(event.id, third)]).toEqual([false, true]);
  });

  it("never comes back, even when the admin uses an old request's key again", async () => {
    const { id } = await newEvent(server, 1);
    const tokens: string[] = [];
    for (const key of ['a', 'b', 'a']) tokens.push(await replace(id, server.adminToken, key));
    expect(await Promise.all(tokens.map((it) => works(id, it)))).toEqual([false, false, true]);
  });
});

it("drops the second oldest arbiter token at the limit, and keeps the organiser's", async () => {
  const { id, api, token } = await newEvent(server, 0);
  const tokens = [token];
  while (tokens.length <= LIMITS.arbiterTokens) {
    tokens.push((await api.issueArbiterToken({ id, body: { replace: false } })).arbiterToken);
  }
  const oldest = tokens.slice(0, 3).map((it) => works(id, it));
  expect(await Promise.all(oldest)).toEqual([true, false, true]);
});
