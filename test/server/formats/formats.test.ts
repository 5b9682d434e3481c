/**
 * Each numbered folder holds what the first release of that format stored, and what it answered
 * from then on (see `record.ts`). Today's server must open the same data and answer alike.
 */
import { createWriteStream, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Database from 'libsql';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { writeBackup } from '../../../server/store/backup.ts';
import { checkBackup, restoreBackup } from '../../../server/store/restore.ts';
import { openSqliteStore } from '../../../server/store/sqlite.ts';
import { DATABASE_FILE, FORMAT_VERSION } from '../../../server/store/store.ts';
import { ROUTES, type Route } from '../../../shared/routes.ts';
import * as schemas from '../../../shared/schemas/index.ts';
import { temporaryFolder } from '../../support/folder.ts';
import { lacksRedis, startRedis } from '../../support/redis.ts';
import { startTestServer } from '../../support/server.ts';
import { comparable, type Recording, type Request, send, waitForSchedule } from './recording.ts';

/**
 * What later releases have added to the views, and its value in a tournament stored before `format`.
 * `view` is the answer's schema. In `field`, `*` stands for every item of a list or a record.
 */
const ADDED: { format: number; view: keyof typeof schemas; field: string; value: unknown }[] = [
  { format: 2, view: 'Snapshot', field: 'settings.system', value: 'dutch' },
  { format: 2, view: 'Snapshot', field: 'settings.smallField', value: 'keep' },
  { format: 2, view: 'Snapshot', field: 'settings.noShowSeconds', value: 0 },
  { format: 2, view: 'Snapshot', field: 'settings.callSeconds', value: 0 },
  { format: 2, view: 'Snapshot', field: 'settings.atDeadEnd', value: 'wait' },
  { format: 2, view: 'Snapshot', field: 'settings.play', value: null },
  { format: 2, view: 'Snapshot', field: 'settings.barMarked', value: false },
  { format: 2, view: 'Snapshot', field: 'settings.requireProof', value: false },
  { format: 2, view: 'Snapshot', field: 'settings.moveDelaySeconds', value: 0 },
  { format: 2, view: 'Snapshot', field: 'siteDown', value: false },
  { format: 2, view: 'Snapshot', field: 'waitsUntil', value: null },
  { format: 2, view: 'Snapshot', field: 'endedEarly', value: null },
  { format: 2, view: 'Snapshot', field: 'plannedRounds', value: null },
];

/** Fields that later releases give only where they apply, and that `format` brought. */
const OPTIONAL = [{ format: 2, view: 'Me', field: 'canTakeBack' }];

/** Answers that were wrong in the release of `format`, by the tournament's name in the story. */
const CORRECTED = [
  // Taking a round back forgot who had entered the results of the round before it.
  { format: 1, about: 'Taken back', view: 'Desk', field: 'enteredBy', value: { 1: 'An arbiter' } },
];

/** Sentences that the release of `format` worded otherwise. */
const REWORDED = [
  {
    format: 1,
    was: /legal pairings, and the tournament has 1\./g,
    is: 'legal pairings in 1 round.',
  },
  {
    format: 1,
    was: /legal pairings, and the tournament has (\d+)\./g,
    is: 'legal pairings in $1 rounds.',
  },
];

const SCHEMAS = { ...schemas };
const FORMATS = Array.from({ length: FORMAT_VERSION }, (_, index) => index + 1);

describe.each(FORMATS)('a sample of format %i opens whole and plays on', (format) => {
  const sample = join(import.meta.dirname, String(format));
  const unzipped = (file: string) => gunzipSync(readFileSync(join(sample, file)));
  const reworded = (text: string) =>
    REWORDED.filter((it) => it.format === format).reduce(
      (all, it) => all.replace(it.was, it.is),
      text,
    );
  const recordingOf = (store: string): Recording =>
    JSON.parse(reworded(unzipped(`${store}.json.gz`).toString()));

  it('from a SQLite folder', async () => {
    const folder = newFolder();
    for (const file of readdirSync(join(sample, 'sqlite'))) {
      writeFileSync(join(folder, file.replace(/\.gz$/, '')), unzipped(`sqlite/${file}`));
    }
    const stored = entriesInSqlite(folder);
    await replay(format, recordingOf('sqlite'), () => ({ DATA_DIR: folder }));
    expectKept(stored, entriesInSqlite(folder));
  });

  it.skipIf(lacksRedis())('from a Redis dump', async () => {
    const dir = newFolder();
    writeFileSync(join(dir, 'dump.rdb'), unzipped('dump.rdb.gz'));
    const redis = await startRedis({ dir, appendonly: 'no' });
    onTestFinished(redis.close);
    const stored = await entriesInRedis(redis);
    await replay(format, recordingOf('redis'), () => ({ REDIS_URL: redis.url }));
    expectKept(stored, await entriesInRedis(redis));
  });

  it("from a backup, and again from today's backup of old and new entries", async () => {
    const backup = join(sample, 'backup.jsonl.gz');
    const [first, second] = [newFolder(), newFolder()];
    expect(await restore(backup, first)).toEqual(['restored']);
    const stored = entriesInSqlite(first);
    await replay(format, recordingOf('sqlite'), async (isRestart) => {
      if (!isRestart) return { DATA_DIR: first };
      await restore(await backUp(first), second);
      return { DATA_DIR: second };
    });
    expectKept(stored, entriesInSqlite(first));
    expect(await restore(backup, second)).toEqual(['present']);
  });
});

type StoreSettings = Record<string, string>;

/** Takes today's server through the recorded steps, on the store that `storeFor` names. */
async function replay(
  format: number,
  { savedAt, botToken, steps }: Recording,
  storeFor: (isRestart: boolean) => StoreSettings | Promise<StoreSettings>,
) {
  vi.setSystemTime(savedAt);
  onTestFinished(() => void vi.useRealTimers());
  // With no ADMIN_TOKEN, the one that counts is the sample's own.
  const start = async (isRestart: boolean) =>
    startTestServer({ ...(await storeFor(isRestart)), ADMIN_TOKEN: '', BOT_TOKEN: botToken });
  let server = await start(false);
  try {
    for (const [index, step] of steps.entries()) {
      vi.setSystemTime(step.at);
      if (step.kind === 'restart') {
        await server.close();
        server = await start(true);
      } else if (step.kind === 'schedule') {
        await waitForSchedule(server.url, step.tournament, ({ seq }) => seq >= step.seq);
      } else {
        const { about, request, response: expected } = step;
        const where = `Step ${index}, ${about}: ${request.method} ${request.path}`;
        const response = await send(server.url, request);
        const view = expected.status < 300 ? viewOf(request) : 'Problem';
        const changes = [
          ...ADDED.filter((it) => it.format > format),
          ...CORRECTED.filter((it) => it.format === format && it.about === about),
        ];
        for (const { field, value } of changes.filter((it) => it.view === view)) {
          setField(expected.body, field.split('.'), value);
        }
        for (const { field } of OPTIONAL.filter((it) => it.format > format && it.view === view)) {
          setField(expected.body, [field], response.body[field]);
        }
        expect(comparable(response, request), where).toEqual(expected);
        if (!view || view === 'text') continue;
        const { data, error } = SCHEMAS[view].safeParse(response.body);
        expect(error?.issues ?? data, `${where}, as ${view}`).toEqual(response.body);
      }
    }
  } finally {
    await server.close();
  }
}

const PATTERNS = Object.values<Route>(ROUTES).map(({ at, answer }) => ({
  pattern: new RegExp(`^${at.replace(/:\w+/g, '[^/?]+')}(\\?|$)`),
  answer,
}));

function viewOf({ method, path }: Request) {
  const route = PATTERNS.find(({ pattern }) => pattern.test(`${method} ${path}`));
  if (!route) throw new Error(`There is no route for ${method} ${path}.`);
  return route.answer;
}

function setField(view: any, [key, ...rest]: string[], value: unknown) {
  if (!view) return;
  if (rest.length === 0) view[key] = value;
  else
    for (const part of key === '*' ? Object.values(view) : [view[key]]) setField(part, rest, value);
}

function newFolder() {
  const folder = temporaryFolder();
  onTestFinished(folder.remove);
  return folder.path;
}

/** Answers the outcomes that the backup's tournaments had. */
async function restore(backup: string, folder: string) {
  const outcomes = new Set<string>();
  const store = openSqliteStore(folder);
  await restoreBackup(store, await checkBackup(backup), (_, outcome) => outcomes.add(outcome));
  await store.close();
  return [...outcomes];
}

async function backUp(folder: string) {
  const backup = join(newFolder(), 'backup.jsonl.gz');
  const store = openSqliteStore(folder);
  await writeBackup(store, createWriteStream(backup));
  await store.close();
  return backup;
}

/** Each entry's format and text as they are stored, by its tournament and place. */
type Entries = Map<string, string>;

function entriesInSqlite(folder: string): Entries {
  const database = new Database(join(folder, DATABASE_FILE));
  const rows = database.prepare('SELECT * FROM entries').all() as any[];
  database.close();
  return new Map(rows.map((it) => [`${it.tournament} ${it.version}`, `${it.format} ${it.entry}`]));
}

async function entriesInRedis({ command }): Promise<Entries> {
  const entries: Entries = new Map();
  for (const key of await command('KEYS', 'upfloat:tournament:*:log')) {
    for (const [id, fields] of await command('XRANGE', key, '-', '+')) {
      entries.set(`${key} ${id}`, fields.join(' '));
    }
  }
  return entries;
}

function expectKept(before: Entries, after: Entries) {
  expect(before.size).toBeGreaterThan(0);
  expect(after.size).toBeGreaterThan(before.size);
  for (const [place, entry] of before) expect(after.get(place), place).toBe(entry);
}
