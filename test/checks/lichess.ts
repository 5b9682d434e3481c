/**
 * Our bot plays a small event against the stand-in. Each request and each answer is then held to
 * Lichess's own description of its API, and so are spoilt ones, which must fail.
 */
import { deepStrictEqual, ok, throws } from 'node:assert';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { parse } from 'yaml';
import { createApi } from '../../shared/index.ts';
import { checkEach } from '../support/check-each.ts';
import type { Exchange } from '../support/lichess/gate.ts';
import { startOnlineServer } from '../support/lichess/with-bot.ts';

const FILES = {
  users: 'users/api-users',
  challenge: 'challenges/api-challenge-open',
  show: 'challenges/api-challenge-id-show',
  cancel: 'challenges/api-challenge-challengeId-cancel',
  stream: 'games/api-stream-games-streamId',
  add: 'games/api-stream-games-streamId-add',
  export: 'games/api-games-export-_ids',
  oauth: 'oauth/oauth',
  token: 'oauth/api-token',
  revoke: 'oauth/api-token',
  account: 'account/api-account',
};

const reference = join(process.argv[2], 'lichess');
const options = { strict: false, formats: { uri: URL.canParse, int64: true as const } };
const json = new Ajv2020(options);
/** A form's values are all text. */
const forms = new Ajv2020({ ...options, coerceTypes: true });

function load(file: string): any {
  return JSON.parse(JSON.stringify(parse(readFileSync(file, 'utf8'))), (key, value) => {
    if (key === 'examples' || key === 'example') return undefined;
    return value?.$ref ? load(join(dirname(file), value.$ref)) : value;
  });
}

const paths = Object.fromEntries(
  Object.entries(FILES).map(([route, file]) => [
    route,
    load(join(reference, 'tags', `${file}.yaml`)),
  ]),
);

function hold(ajv: Ajv2020, schema: object, value: unknown) {
  ok(ajv.validate(schema, value), `${ajv.errorsText()} in ${JSON.stringify(value)}`);
}

/** A field that the description does not have is a mistake too. */
function holdFields(fields: URLSearchParams, properties: any, required: string[] = []) {
  hold(forms, { properties, required, additionalProperties: false }, Object.fromEntries(fields));
}

function checkRequest({ route, method, query, headers, body }: Exchange) {
  const { parameters = [], requestBody, security } = paths[route][method.toLowerCase()];
  const inQuery = parameters.filter((it) => it.in === 'query');
  const required = inQuery.filter((it) => it.required).map(({ name }) => name);
  holdFields(query, Object.fromEntries(inQuery.map((it) => [it.name, it.schema])), required);
  const accept = parameters.find(({ name }) => name === 'Accept');
  if (accept) hold(json, accept.schema, headers.accept);
  ok(security.length === 0 || headers.authorization, 'It needs a token');
  if (!requestBody) return ok(body === '', 'It takes no body');

  const content = requestBody.content[headers['content-type']?.split(';')[0] ?? ''];
  ok(content, `It takes no ${headers['content-type']}`);
  if (content.schema.type === 'string') return ok(/^[\w-]+(,[\w-]+)*$/.test(body), body);
  const form = new URLSearchParams(body);
  // The description has one rule where Lichess takes a list.
  for (const rule of form.get('rules')?.split(',') ?? []) {
    hold(json, content.schema.properties.rules, rule);
  }
  form.delete('rules');
  holdFields(form, content.schema.properties);
}

function checkAnswers({ route, method, status, answers }: Exchange) {
  const response = paths[route][method.toLowerCase()].responses[status as number];
  ok(response, `It never answers ${status}`);
  const [content] = Object.values<any>(response.content ?? {});
  if (!content) return deepStrictEqual(answers, []);
  if (route === 'stream') return hold(json, content.schema, answers);
  for (const answer of answers) {
    // An open challenge that nobody has opened has no challenger, as the answer that made it shows.
    const isUnopened = route === 'show' && answer.challenger === null;
    if (isUnopened)
      checkAnswers({ route: 'challenge', method: 'POST', status, answers } as Exchange);
    else hold(json, content.schema, answer);
  }
}

async function until(isDone: () => unknown) {
  for (const end = performance.now() + 60_000; !(await isDone()); await sleep(20)) {
    ok(performance.now() < end, `This never came true: ${isDone}`);
  }
}

async function playEvent({ server, lichess }: Awaited<ReturnType<typeof startOnlineServer>>) {
  const api = createApi({ url: server.url, token: server.adminToken });
  const play = { site: 'lichess', minutes: 0.5, increment: 1, rated: true } as const;
  const body = { name: 'Check', rounds: 3, play, noShowSeconds: 1 };
  const { id } = await api.createTournament({ body });
  const statuses: string[] = load(join(reference, 'schemas/GameStatusName.yaml')).enum;
  const ends = statuses.filter((it) => it !== 'created' && it !== 'started');
  const add = (name: string, account = {}) => {
    lichess.addAccount(name, { ratings: { bullet: 1800 }, ...account });
    return api.addPlayer({ id, body: { name, lichess: name } });
  };
  for (let i = 1; i < 2 * (ends.length + 2); i++) await add(`Player${i}`);
  await add('Marked', { marked: true });
  const { url } = await api.startProof({ id });
  await fetch(url);
  await fetch(lichess.approve(url, 'Player1'), { redirect: 'manual' });
  const stale = lichess.approve((await api.startProof({ id })).url, 'Player1');
  await fetch(stale.replace('code=', 'code=x'), { redirect: 'manual' });

  const { boards } = await api.pairRound({ id, round: 1 });
  await add('Closed', { closed: true });
  await until(() => [...lichess.games.values()].filter(lichess.isWatched).length === boards.length);
  const games = [...lichess.games.values()];
  const answered = (route: keyof typeof FILES, isIt: (answer: any) => unknown) =>
    until(() => lichess.requestsTo(route).some(({ answers }) => answers.some(isIt)));
  for (const game of games.slice(0, ends.length)) game.begin().move('e4 e5');
  await answered('export', ({ status }) => status === 'started');
  for (const [i, status] of ends.entries()) games[i].end(status, i % 2 ? 'white' : undefined);
  await answered('export', ({ winner }) => winner);
  await answered('add', Boolean);

  await answered('show', ({ challenger }) => !challenger);
  const lonely = games[ends.length];
  lonely.join(lonely.terms.users?.[0] as string);
  await answered('show', ({ challenger }) => challenger);
  const { board, black } = boards[ends.length + 1];
  await api.correctColours({ id, round: 1, board, body: { white: black } });
  await answered('cancel', Boolean);
}

const online = await startOnlineServer({ withToken: true });
await playEvent(online).finally(online.close);
const { requestsTo, violations } = online.lichess;
deepStrictEqual(violations, []);

await checkEach('lichess', Object.keys(FILES), (route) => {
  // The bot was stopped, perhaps in the middle of a request.
  const exchanges = requestsTo(route as keyof typeof FILES).filter(({ status }) => status);
  ok(exchanges.length > 0, 'The bot never asked for it');
  for (const exchange of exchanges) {
    checkRequest(exchange);
    checkAnswers(exchange);
  }
});

/** A good exchange, with one piece of text changed in its request or its answers. */
function spoilt(route: keyof typeof FILES, good: string, bad: string): Exchange {
  const exchange = requestsTo(route).find(({ answers }) => answers.length > 0) as Exchange;
  const spoil = (text: string) => text.replace(good, bad);
  return {
    ...exchange,
    query: new URLSearchParams(spoil(String(exchange.query))),
    body: spoil(exchange.body),
    answers: JSON.parse(spoil(JSON.stringify(exchange.answers))),
  };
}

const MISTAKES = {
  'a challenge with no link': spoilt('challenge', '"url"', '"link"'),
  'a rating as text': spoilt('users', '"rating":1800', '"rating":"1800"'),
  "an export's status in a stream": spoilt('stream', '"status":20', '"status":"started"'),
  "a stream's player in an export": spoilt('export', '"user"', '"userId"'),
  'a token under another name': spoilt('token', 'access_token', 'token'),
  'an unknown field': spoilt('challenge', 'clock.limit', 'clock.initial'),
  'too long an increment': spoilt('challenge', 'increment=1', 'increment=61'),
  'an unknown rule': spoilt('challenge', 'noGiveTime', 'noTakeback'),
  'the undocumented lastFen': spoilt('export', 'clocks=', 'lastFen='),
};

await checkEach('lichess/refused', Object.keys(MISTAKES), (name) => {
  const check = () => [checkRequest, checkAnswers].map((it) => it(MISTAKES[name]));
  throws(check, { name: 'AssertionError' }, 'The check let it pass');
});
