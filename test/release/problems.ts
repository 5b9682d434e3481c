/** The problem codes, each drawn from the server by a request that earns it. */
import { join } from 'node:path';
import Database from 'libsql';
import { BOT_TOKEN, type Product, type Server } from './product.ts';
import { builtCode } from './settings.ts';

const factOf = (cause: string, { status, code }) => `problem ${code}: ${status} for ${cause}`;

export async function problemFacts({ call, createTournament }: Server): Promise<string[]> {
  const { id, arbiterToken } = await createTournament({ byeLimit: 0, registration: true });
  const facts: string[] = [];
  const on = (line: string, body?: unknown, token?: string) =>
    call(line.replace(' ', ` /tournaments/${id}`), body, token);
  const note = async (cause: string, answer: Promise<any>) =>
    facts.push(factOf(cause, await answer));
  const game = { boards: [{ white: 'p1', black: 'p2' }], bye: null };
  const binding = { guild: '1', channel: '2', organiser: '3' };
  const bind = () => call('POST /tournaments', { name: 'Cup', rounds: 1, binding }, BOT_TOKEN);

  await note('a body without a name', on('POST /players', {}));
  await note('a change without a token', on('PUT /rounds/1', undefined, ''));
  await note("another role's token", on('GET /desk', undefined, BOT_TOKEN));
  await note('an unknown player', on('GET /players/p9', undefined, arbiterToken));
  await note('a round out of turn', on('PUT /rounds/2'));
  await note('a second registration', on('POST /registrations', { name: 'Ada' }));
  await note('one bye too many', on('PUT /players/p1/byes/1', { kind: 'half' }));
  await note('a broken file', call('POST /tournaments/import', '001 broken'));
  await note('a body over the limit', on('POST /registrations', { name: 'a'.repeat(50_000) }, ''));
  await bind();
  await note('a second tournament in a channel', bind());
  await on('PUT /rounds/1');
  await note('a round after an open one', on('PUT /rounds/2'));
  await on('PUT /rounds/1/boards/1/result', { result: '1-0' });
  const unexpected = { result: '0-1', expected: null };
  await note('a result that has changed', on('PUT /rounds/1/boards/1/result', unexpected));
  await note('a round with no legal pairing', on('PUT /rounds/2'));
  await on('PUT /rounds/2/draft', game);
  await note('an illegal draft', on('POST /rounds/2/draft/publish', {}));
  await on('PUT /rounds/1/boards/1/result', { result: '0-1' });
  await note('a draft from before a correction', on('POST /rounds/2/draft/publish', {}));
  await on('PUT /players/p2/withdrawal');
  await note('a round for one player', on('PUT /rounds/2'));
  await on('POST /cancel');
  await note('an entry after the end', on('POST /players', { name: 'Cy' }));
  return facts;
}

/** The codes that take a server with tight limits, or damaged data. */
export async function failureFacts(product: Product): Promise<string[]> {
  const server = await product.serve({ PAIRING_TIME_LIMIT: '0.001', RATE_LIMIT: '30' });
  try {
    const { id } = await server.createTournament();
    // Two players can be paired in less than the thousandth of a second that is allowed.
    const names = Array.from({ length: 150 }, (_, index) => `Player ${index}`);
    await server.call(`POST /tournaments/${id}/entries`, ['Name', ...names].join('\n'));
    const late = await server.call(`PUT /tournaments/${id}/rounds/1`);
    const write = () => server.call(`POST /tournaments/${id}/finish`, undefined, '');
    const [, repeated] = [await write(), await write()];
    const database = new Database(join(server.dataDir, 'upfloat.db'), { timeout: 5000 });
    const historyAfter = (change: string) => {
      database.exec(`UPDATE entries SET ${change} WHERE tournament = '${id}'`);
      return server.call(`GET /tournaments/${id}/history`);
    };
    const damaged = await historyAfter("entry = '{'");
    const newer = await historyAfter('format = 1000');
    database.close();
    return [
      factOf('an engine that runs out of time', late),
      factOf('too many requests', repeated),
      factOf('a damaged entry', damaged),
      factOf('an entry of a later release', newer),
      // Only a race draws this one, so it is looked for in the build.
      ...(/['"]busy['"]/.test(builtCode(product)) ? ['problem busy: named in the build'] : []),
    ];
  } finally {
    await server.stop();
  }
}
