import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, it, onTestFinished } from 'vitest';
import { REFUSAL_STATUS } from '../../../../server/tournament/refusal.ts';
import { defaultSettings } from '../../../../server/tournament/settings.ts';
import { createApi, LIMITS } from '../../../../shared/index.ts';
import { ROUTES } from '../../../../shared/routes.ts';
import * as schemas from '../../../../shared/schemas/index.ts';
import { newEvent, refusal } from '../../../support/event.ts';
import { useTestServer } from '../../../support/suite-server.ts';
import { callEveryRoute } from './every-route.ts';

const server = useTestServer(
  { demo: async () => ({ id: 'the-demo', arbiterToken: 'its-token' }) },
  { PUBLIC_URL: 'https://chess.example.org' },
);

function request(method: string, path: string, body?: string, type = 'application/json') {
  const headers = { Authorization: `Bearer ${server.adminToken}`, 'Content-Type': type };
  return fetch(`${server.url}/api/v1${path}`, { method, headers, body });
}

describe('the fixed interface', () => {
  it('runs a round with nothing but HTTP', async () => {
    const created = await request(
      'POST',
      '/tournaments',
      '{"name":"Open","rounds":3,"rules":"2012"}',
    );
    const { id } = await created.json();
    const at = `/tournaments/${id}`;
    const added = [];
    for (const name of ['Ada', 'Bo'])
      added.push(await request('POST', `${at}/players`, `{"name":"${name}"}`));
    expect([created, ...added].map(({ status }) => status)).toEqual([201, 201, 201]);
    expect(await (await request('PUT', `${at}/rounds/1`)).json()).toMatchObject({
      boards: [{ board: 1 }],
    });
    const trf = await (await request('GET', `${at}/trf`)).text();
    await request('PUT', `${at}/rounds/1/boards/1/result`, '{"result":"1/2-1/2"}');
    expect(await (await request('GET', at)).json()).toMatchObject({
      seq: 5,
      settings: { rules: '2012' },
    });
    const copy = await request(
      'POST',
      '/tournaments/import?rules=2017',
      trf,
      'application/octet-stream',
    );
    const snapshot = await (await request('GET', `/tournaments/${(await copy.json()).id}`)).json();
    expect(snapshot).toMatchObject({
      settings: { rules: '2017' },
      rounds: [{ boards: [{ result: null }] }],
    });
  });

  it('makes one tournament of a repeated request, and another for another key', async () => {
    const admin = createApi({ url: server.url, token: server.adminToken });
    const create = (idempotencyKey) =>
      admin.createTournament({ body: { name: 'Once', rounds: 1 }, idempotencyKey });
    const [first, repeat, other] = await Promise.all(['a', 'a', 'b'].map(create));
    expect([repeat.id === first.id, other.id === first.id]).toEqual([true, false]);
    for (const { id, arbiterToken: token } of [first, repeat]) {
      expect(await createApi({ url: server.url, token }).getMe({ id })).toEqual({
        role: 'arbiter',
      });
    }
  });

  it('answers bad input with a problem that names the cause, and changes nothing', async () => {
    const { id, snapshot } = await newEvent(server, 2);
    const before = await snapshot();
    const at = `/tournaments/${id}`;
    const cases: [string, string, string | undefined, number, RegExp][] = [
      ['POST', '/tournaments', '{"name":', 400, /not valid JSON/],
      ['POST', '/tournaments', '{"name":"x"}', 400, /rounds: it is missing/],
      ['POST', '/tournaments', '{"name":"x","rounds":100}', 400, /rounds.*99/],
      ['POST', '/tournaments', '{"name":"x","rounds":3,"rules":"1999"}', 400, /rules.*2026/],
      ['POST', '/tournaments/import', '001 what', 422, /Line 1/],
      ['POST', '/tournaments/import', undefined, 422, /player|empty/i],
      ['POST', `${at}/players`, '{"name":" "}', 400, /name: it is empty/],
      ['POST', `${at}/players`, '{"name":"a\\nb"}', 400, /line break/],
      ['POST', `${at}/players`, '{"name":"a","ratign":1}', 400, /ratign/],
      ['POST', `${at}/players`, `{"name":"${'x'.repeat(LIMITS.jsonBytes)}"}`, 413, /1 MiB/],
      ['POST', `${at}/registrations`, ' '.repeat(LIMITS.publicJsonBytes + 1), 413, /16 KiB/],
      ['PATCH', at, '{"tiebreaks":["XX"]}', 400, /tiebreaks\.0/],
      ['PATCH', at, '{"points":{"win":0,"draw":1,"loss":0,"pairingBye":1}}', 400, /A win must/],
      ['PUT', `${at}/rounds/0`, undefined, 400, /round: it is not a whole number/],
      ['PUT', `${at}/rounds/1/boards/1/result`, '{"result":"2-0"}', 400, /result/],
      ['PUT', `${at}/rounds/1/boards/1/result`, '{"result":"1-0"}', 404, /not been published/],
      ['PUT', `${at}/players/__proto__/withdrawal`, undefined, 404, /no player/],
      ['GET', `${at}/standings?round=4`, undefined, 404, /Round 4/],
      ['GET', '/tournaments/%E0%A4%A', undefined, 400, /can't be read/],
      ['GET', '/tournaments/nothing', undefined, 404, /no such tournament/],
      ['GET', '/nothing', undefined, 404, /no such GET route/],
    ];
    for (const [method, path, body, status, detail] of cases) {
      const response = await request(method, path, body);
      expect(response.headers.get('Content-Type')).toMatch(/^application\/problem\+json/);
      expect(await response.json()).toMatchObject({
        status,
        detail: expect.stringMatching(detail),
      });
    }
    expect(await snapshot()).toEqual(before);
  });
});

describe('OpenAPI', () => {
  it('describes every route, and every answer that the server gives', async () => {
    const document = await (await request('GET', '/openapi.json')).json();
    const ajv = new Ajv2020({ strict: false, multipleOfPrecision: 6 }).addSchema(document, 'api');
    const operations = Object.values<any>(document.paths).flatMap((path) =>
      Object.values<any>(path),
    );
    const fits = (content, value) => {
      const $ref = content?.['application/json']?.schema.$ref;
      if ($ref) expect(ajv.validate(`api${$ref}`, value), `${$ref} ${ajv.errorsText()}`).toBe(true);
    };
    const called = new Set<string>();
    await callEveryRoute(async (name, input: any) => {
      const isAdmins = name === 'startDemo' || ROUTES[name].at.includes('/lichess/');
      const token = isAdmins ? server.adminToken : server.botToken;
      const answer = await createApi({ url: server.url, token })[name](input);
      const { requestBody, responses } = operations.find(({ operationId }) => operationId === name);
      fits(requestBody?.content, input.body);
      fits(Object.values<any>(responses)[0].content, answer);
      // Parsing drops a field that the schema does not know.
      const schema = new Map(Object.entries(schemas)).get(ROUTES[name].answer);
      if (schema) expect(schema.parse(answer)).toEqual(answer);
      called.add(name);
      return answer;
    });
    expect([...called].sort()).toEqual(Object.keys(ROUTES).sort());
    expect(operations).toHaveLength(called.size);
  });
});

it('has a page in the manual that names every setting and every refusal', () => {
  const page = readFileSync(`${import.meta.dirname}/../../../../docs/api.md`, 'utf8');
  const names = [...Object.keys(defaultSettings()), ...Object.keys(REFUSAL_STATUS)];
  expect(names.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});

describe('explanations', () => {
  it('cover every board, and hold when an earlier result is corrected', async () => {
    const { id, api, play, enter } = await newEvent(server, 7);
    await play(1);
    const { boards, byes } = await api.pairRound({ id, round: 2 });
    for (const board of [1, 2, 3]) await enter(1, board, '0-1');
    await api.addPlayer({ id, body: { name: 'Late', rating: 3100 } });
    const why = async (query) => (await api.explainRound({ id, round: 2, query })).players;
    const kinds = ({ reasons }) => reasons.map(({ kind }) => kind);
    for (const { board, white, black } of boards) {
      const players = await why({ board });
      expect(players.map(({ player }) => player)).toEqual([white, black]);
      expect(players.flatMap(kinds)).toContain('colour');
      expect(players.flatMap(kinds)).not.toContain('departure');
    }
    expect(kinds((await why({ player: byes[0].player }))[0])).toContain('bye');
    expect(kinds((await why({ player: 'p8' }))[0])).toEqual(['absent']);
    expect((await refusal(why({}))).status).toBe(400);
  });
});

it('is followed by the example bot, through the built package', async () => {
  const { id, play } = await newEvent(server, 2, { rounds: 1 });
  const example = `${import.meta.dirname}/../../../../examples/commentator.mjs`;
  const bot = spawn(process.execPath, [example, server.url, id], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void bot.kill());
  const lines: string[] = [];
  for await (const line of createInterface(bot.stdout)) {
    if (lines.push(line) === 1) await play(1, '0-1');
  }
  expect(lines).toEqual([
    'Following Club night.',
    'Round 1 is paired.',
    'Player 1 0–1 Player 2',
    'Player 2 wins with 1.',
  ]);
});
