/**
 * Saves the sample of a new format, once, from the first release that writes it:
 *
 *     npx tsx test/server/formats/record.ts CHECKOUT [EVENTS]
 *
 * CHECKOUT is that release, built. The story must hold every type of event that the checkout
 * defines: EVENTS names the file, if it is not where it is today (format 1 had it in
 * `server/tournament/events.ts`). The sample goes to a folder named for the format:
 *
 * - `sqlite/`, the data folder as the server left it, and `backup.jsonl.gz`, a backup of it;
 * - `dump.rdb.gz`, from the same story told on Redis;
 * - `sqlite.json.gz` and `redis.json.gz`, the tokens and what the release answered afterwards.
 */
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { temporaryFolder } from '../../support/folder.ts';
import { startRedis } from '../../support/redis.ts';
import { Recorder } from './recorder.ts';
import type { Recording } from './recording.ts';
import { Story } from './story.ts';

const [checkout, eventsFile = 'server/tournament/log/events.ts'] = process.argv.slice(2);
if (!checkout) throw new Error('Give the path of a built checkout.');
const work = temporaryFolder();
const sample = join(work.path, 'sample');

function save(name: string, content: string | Buffer) {
  writeFileSync(join(sample, `${name}.gz`), gzipSync(content, { level: 9 }));
}

/** Tells the story, lets `saveStore` copy what the stopped server has left, and plays on. */
async function record(
  store: string,
  settings: Record<string, string>,
  saveStore: (recorder: Recorder, folder: string) => unknown,
) {
  const folder = join(work.path, store);
  mkdirSync(folder, { recursive: true });
  const recorder = new Recorder(resolve(checkout), folder, settings);
  const story = new Story(recorder);
  try {
    await recorder.start();
    await story.tell();
    await recorder.stop();
    await saveStore(recorder, folder);
    const { now: savedAt, botToken } = recorder;
    recorder.steps = [];
    await recorder.start();
    await story.playOn();
    const recording: Recording = { savedAt, botToken, steps: recorder.steps };
    checkViews(recording, await recorder.peek('/openapi.json'));
    save(`${store}.json`, JSON.stringify(recording, null, 1));
  } finally {
    await recorder.stop();
  }
}

function requireAll(what: string, wanted: string[], found: string[]) {
  if (wanted.length === 0) throw new Error(`The checkout names no ${what}.`);
  const missing = wanted.filter((item) => !found.includes(item));
  if (missing.length > 0) throw new Error(`The story lacks these ${what}: ${missing.join(', ')}.`);
}

/** The views of the sample as it was saved must show every result and every kind of notice. */
function checkViews({ steps }: Recording, { components: { schemas } }) {
  const requests = steps.flatMap((step) => (step.kind === 'request' ? step : []));
  const firstChange = requests.findIndex(
    ({ request: { method, path } }) => method !== 'GET' && path.startsWith('/tournaments'),
  );
  const views = requests.slice(0, firstChange).map(({ response }) => response.body);
  const boards = views.flatMap((view) => view.rounds ?? []).flatMap((round) => round.boards ?? []);
  const results = boards.map(({ result }) => result);
  const kinds = views.flatMap((view) => view.notices ?? []).map(({ kind }) => kind);
  requireAll('results', schemas.Board.properties.result.anyOf[0].enum, results);
  requireAll('kinds of notice', schemas.Notice.properties.kind.enum, kinds);
}

function checkEvents(backup: string) {
  const source = readFileSync(join(checkout, eventsFile), 'utf8');
  const types = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((it) => it[1]);
  const defined = types(source, /\b(?:type: |event\(\s*)'([\w-]+)'/g);
  requireAll('types of event', defined, types(backup, /"type":"([\w-]+)"/g));
}

try {
  mkdirSync(join(sample, 'sqlite'), { recursive: true });
  await record('sqlite', {}, (recorder, folder) => {
    for (const file of readdirSync(join(folder, 'data'))) {
      save(`sqlite/${file}`, readFileSync(join(folder, 'data', file)));
    }
    recorder.runCommand('backup', join(sample, 'backup.jsonl.gz'));
  });
  const backup = gunzipSync(readFileSync(join(sample, 'backup.jsonl.gz'))).toString();
  checkEvents(backup);
  const { format } = JSON.parse(backup.slice(0, backup.indexOf('\n')));
  const target = join(import.meta.dirname, String(format));
  if (existsSync(target)) throw new Error(`Format ${format} has a sample, which stays as it is.`);

  const redis = await startRedis({ dir: work.path, appendonly: 'no' });
  await record('redis', { REDIS_URL: redis.url }, async () => {
    await redis.command('SAVE');
    save('dump.rdb', readFileSync(join(work.path, 'dump.rdb')));
  }).finally(redis.close);

  cpSync(sample, target, { recursive: true });
  console.log(`Saved the sample of format ${format}.`);
} finally {
  work.remove();
}
