import type { RedisConnection } from './redis-connection.ts';
import {
  DUE_KEY,
  HEALTH_KEY,
  listingKey,
  logKey,
  makeShelfMember,
  newReceiptKey,
  ownerOfKey,
  parseShelfMember,
  recordKeys,
  SHELVES_KEY,
  splitShelfMember,
} from './redis-keys.ts';
import { type Argument, ScriptRunner } from './redis-script-runner.ts';
import { UNCHANGED } from './redis-scripts.ts';
import { signalChannel } from './redis-signals.ts';
import { isConditional, parseLogEntry, recordText, toPage } from './serialization.ts';
import type { Signals } from './signals.ts';
import {
  type Append,
  FORMAT_VERSION,
  type Page,
  type PageRequest,
  type PassingStore,
  type RecordOwner,
  type RecordWrite,
  type Store,
  type StoredItem,
  type StoredTournament,
} from './store.ts';

type StreamEntry = [id: string, fields: string[]];

export class RedisStore implements Store {
  readonly #redis: RedisConnection;
  readonly #subscriber: RedisConnection;
  readonly #scripts: ScriptRunner;
  readonly subscribe: Signals['subscribe'];
  readonly passing: PassingStore;

  constructor(
    redis: RedisConnection,
    subscriber: RedisConnection,
    signals: Signals,
    passing: PassingStore,
  ) {
    this.passing = passing;
    this.#redis = redis;
    this.#subscriber = subscriber;
    this.subscribe = signals.subscribe;
    this.#scripts = new ScriptRunner(redis);
  }

  async append(tournament: string, append: Append): Promise<boolean> {
    const { expectedVersion, entries, records = [], listing, dueAt } = append;
    const keys = tournamentKeys(tournament);
    const writes = records.map(({ collection, ...write }) => {
      const [values, index] = recordKeys(
        collection === undefined ? { tournament } : { collection },
      );
      if (!keys.includes(values)) keys.push(values, index);
      return { ...write, keyNumber: keys.indexOf(values) + 1 };
    });
    const member = listing ? makeShelfMember(tournament, listing) : '';
    return this.#scripts.write('append', keys, [
      ...[tournament, signalChannel(this.#redis), FORMAT_VERSION, expectedVersion],
      ...recordArguments(writes),
      ...[entries.length, ...entries.map((entry) => JSON.stringify(entry))],
      listing === undefined ? UNCHANGED : member,
      dueAt === undefined ? UNCHANGED : (dueAt ?? ''),
    ]);
  }

  async read(
    tournament: string,
    after = 0,
    limit = Number.MAX_SAFE_INTEGER,
  ): Promise<unknown[] | null> {
    const log = logKey(tournament);
    const [length, entries] = await this.#redis.send((redis) =>
      Promise.all([redis.xlen(log), redis.xrange(log, after + 1, '+', 'COUNT', limit)]),
    );
    return length > 0 || entries.length > 0 ? parseLogEntries(tournament, entries) : null;
  }

  async remove(tournament: string): Promise<boolean> {
    const values = [tournament, signalChannel(this.#redis)];
    return this.#scripts.write('remove', tournamentKeys(tournament), values);
  }

  async record(owner: RecordOwner, key: string): Promise<unknown> {
    const [values] = recordKeys(owner);
    return JSON.parse((await this.#redis.send((redis) => redis.hget(values, key))) ?? 'null');
  }

  async records(owner: RecordOwner, prefix = ''): Promise<Map<string, unknown>> {
    const found = (await this.#scripts.read('records', recordKeys(owner), [prefix])) as string[][];
    return new Map(found.map(([key, value]) => [key, JSON.parse(value)]));
  }

  async writeRecords(owner: RecordOwner, writes: readonly RecordWrite[]): Promise<boolean> {
    const keys = [newReceiptKey(owner), ...recordKeys(owner)];
    if ('tournament' in owner) keys.push(logKey(owner.tournament));
    const values = recordArguments(writes.map((write) => ({ ...write, keyNumber: 2 })));
    return this.#scripts.write('writeRecords', keys, values);
  }

  async summary(tournament: string): Promise<unknown> {
    const member = await this.#redis.send((redis) => redis.get(listingKey(tournament)));
    return member === null ? null : parseShelfMember(member).summary;
  }

  async list(shelf: string, { limit, after = '\u{10FFFF}' }: PageRequest): Promise<Page> {
    const members = await this.#redis.send((redis) =>
      redis.zrevrangebylex(
        SHELVES_KEY,
        `(${shelf}\n${after}`,
        `(${shelf}\n`,
        'LIMIT',
        0,
        limit + 1,
      ),
    );
    return toPage(members.map(splitShelfMember), limit);
  }

  due(now: number, limit: number): Promise<string[]> {
    return this.#redis.send((redis) =>
      redis.zrangebyscore(DUE_KEY, '-inf', now, 'LIMIT', 0, limit),
    );
  }

  /** Redis refuses this whenever it refuses writes. Otherwise it changes and logs nothing. */
  async ping(): Promise<void> {
    await this.#redis.send((redis) => redis.set(HEALTH_KEY, '', 'XX'));
  }

  async *dump(): AsyncIterable<StoredItem> {
    for (const id of await this.#scanOwners(logKey('*'))) {
      const tournament = await this.#dumpTournament(id);
      if (tournament) yield tournament;
    }
    for (const collection of await this.#scanOwners(recordKeys({ collection: '*' })[0])) {
      for (const [key, value] of await this.records({ collection })) {
        yield { kind: 'record', collection, key, value };
      }
    }
  }

  async close(): Promise<void> {
    this.#subscriber.close();
    this.#redis.close();
  }

  /** A scan may give a key twice, and an empty page before its end. */
  async #scanOwners(pattern: string): Promise<Set<string>> {
    const owners = new Set<string>();
    let cursor = '0';
    do {
      const [next, keys] = await this.#redis.send((redis) =>
        redis.scan(cursor, 'MATCH', pattern, 'COUNT', 1000),
      );
      for (const key of keys) owners.add(ownerOfKey(key));
      cursor = next;
    } while (cursor !== '0');
    return owners;
  }

  async #dumpTournament(id: string): Promise<StoredTournament | null> {
    const keys = [logKey(id), recordKeys({ tournament: id })[0], listingKey(id), DUE_KEY];
    const replies = await this.#scripts.read('tournament', keys, [id]);
    type Replies = [StreamEntry[], string[], string | null, string | null];
    const [entries, records, member, dueAt] = replies as Replies;
    if (entries.length === 0) return null;
    return {
      kind: 'tournament',
      id,
      entries: parseLogEntries(id, entries),
      records: records.flatMap((key, at) =>
        at % 2 === 0 ? [{ key, value: JSON.parse(records[at + 1]) }] : [],
      ),
      listing: member === null ? null : parseShelfMember(member),
      dueAt: dueAt === null ? null : Number(dueAt),
    };
  }
}

/** The KEYS of the scripts `append` and `remove`. */
function tournamentKeys(tournament: string): string[] {
  const ownKeys = [newReceiptKey({ tournament }), logKey(tournament), listingKey(tournament)];
  return [...ownKeys, SHELVES_KEY, DUE_KEY, ...recordKeys({ tournament })];
}

/** What `conditions_hold` and `write_records` take. `keyNumber` is the owner's index in KEYS. */
function recordArguments(writes: readonly (RecordWrite & { keyNumber: number })[]): Argument[] {
  const conditions = writes.filter(isConditional);
  return [
    conditions.length,
    ...conditions.flatMap(({ keyNumber, key, expected }) => [keyNumber, key, recordText(expected)]),
    writes.length,
    ...writes.flatMap(({ keyNumber, key, value }) => [keyNumber, key, recordText(value)]),
  ];
}

function parseLogEntries(tournament: string, entries: readonly StreamEntry[]): unknown[] {
  return entries.map(([, [, format, , json]]) => parseLogEntry(tournament, Number(format), json));
}
