import { memoryPassingStore } from './memory-passing.ts';
import {
  isConditional,
  makeSortKey,
  parseLogEntry,
  parseSortKey,
  recordText,
  toPage,
} from './serialization.ts';
import { createSignals } from './signals.ts';
import { SqliteDatabase } from './sqlite-database.ts';
import { type Driver, loadDriver } from './sqlite-driver.ts';
import {
  type Append,
  FORMAT_VERSION,
  type Page,
  type PageRequest,
  type RecordOwner,
  type RecordWrite,
  type Store,
  type StoredItem,
  type StoredTournament,
  type StoreUser,
} from './store.ts';

/** How often to look for writes by another process, such as `upfloat restore`. */
const EXTERNAL_WRITES_POLL_MS = 1000;
/** Sorts after any text. */
const LAST_CHARACTER = '\u{10FFFF}';

interface OwnedWrite extends RecordWrite {
  readonly owner: RecordOwner;
}

/** Opens the store in a data folder, creating both if need be. A folder serves one server. */
export function openSqliteStore(
  dataDir: string,
  { user = 'writer', driver = loadDriver() }: { user?: StoreUser; driver?: Driver } = {},
): Store {
  return new SqliteStore(new SqliteDatabase(driver, dataDir, user));
}

class SqliteStore implements Store {
  readonly #db: SqliteDatabase;
  readonly #signals = createSignals();
  readonly #poll: NodeJS.Timeout;
  #dataVersion: number | undefined;
  readonly subscribe = this.#signals.subscribe;
  readonly passing = memoryPassingStore();

  constructor(db: SqliteDatabase) {
    this.#db = db;
    this.#dataVersion = this.#readDataVersion();
    this.#poll = setInterval(() => this.#signalExternalWrites(), EXTERNAL_WRITES_POLL_MS).unref();
  }

  async append(tournament: string, append: Append): Promise<boolean> {
    const { expectedVersion, entries, listing, dueAt } = append;
    const version = expectedVersion + entries.length;
    const writes = (append.records ?? []).map(({ collection, ...write }) => ({
      ...write,
      owner: collection === undefined ? { tournament } : { collection },
    }));
    const db = this.#db;
    const applied = await db.write(() => {
      if (this.#version(tournament) !== expectedVersion || !this.#applyWrites(writes)) return false;
      db.run(
        `INSERT INTO tournaments (id, version) VALUES (?, ?)
         ON CONFLICT DO UPDATE SET version = excluded.version`,
        tournament,
        version,
      );
      for (const [index, entry] of entries.entries()) {
        const row = [tournament, expectedVersion + index + 1, FORMAT_VERSION];
        db.run('INSERT INTO entries VALUES (?, ?, ?, ?)', ...row, JSON.stringify(entry));
      }
      if (listing !== undefined) {
        db.run(
          'UPDATE tournaments SET shelf = ?, place = ?, summary = ? WHERE id = ?',
          listing?.shelf ?? null,
          listing && makeSortKey(listing.order, tournament),
          listing && JSON.stringify(listing.summary),
          tournament,
        );
      }
      if (dueAt !== undefined) {
        const time = dueAt === null ? null : Math.ceil(dueAt);
        db.run('UPDATE tournaments SET due_at = ? WHERE id = ?', time, tournament);
      }
      return true;
    });
    if (applied) this.#signals.send({ kind: 'appended', tournament, version });
    return applied;
  }

  async read(tournament: string, after = 0, limit?: number): Promise<unknown[] | null> {
    const entries = this.#entries(tournament, after, limit);
    return entries.length > 0 || this.#version(tournament) > 0 ? entries : null;
  }

  async remove(tournament: string): Promise<boolean> {
    const db = this.#db;
    const existed = await db.write(() => {
      db.run('DELETE FROM entries WHERE tournament = ?', tournament);
      db.run("DELETE FROM records WHERE kind = 'tournament' AND owner = ?", tournament);
      return db.run('DELETE FROM tournaments WHERE id = ?', tournament) > 0;
    });
    if (!existed) return false;
    this.#signals.send({ kind: 'removed', tournament });
    // Until the write-ahead log is emptied, it holds a copy of what was erased.
    db.emptyLog();
    return true;
  }

  async record(owner: RecordOwner, key: string): Promise<unknown> {
    return JSON.parse(this.#recordText(owner, key) || 'null');
  }

  async records(owner: RecordOwner, prefix = ''): Promise<Map<string, unknown>> {
    return new Map(this.#records(owner, prefix).map(({ key, value }) => [key, value]));
  }

  async writeRecords(owner: RecordOwner, writes: readonly RecordWrite[]): Promise<boolean> {
    return this.#db.write(() => {
      if ('tournament' in owner && this.#version(owner.tournament) === 0) return false;
      return this.#applyWrites(writes.map((write) => ({ ...write, owner })));
    });
  }

  async summary(tournament: string): Promise<unknown> {
    const sql = 'SELECT summary FROM tournaments WHERE id = ?';
    return JSON.parse(this.#db.row<{ summary: string | null }>(sql, tournament)?.summary ?? 'null');
  }

  async list(shelf: string, { limit, after }: PageRequest): Promise<Page> {
    const rows = this.#db.rows<{ sortKey: string; summary: string }>(
      `SELECT place AS sortKey, summary FROM tournaments WHERE shelf = ? AND place < ?
       ORDER BY place DESC LIMIT ?`,
      shelf,
      after ?? LAST_CHARACTER,
      limit + 1,
    );
    return toPage(rows, limit);
  }

  async due(now: number, limit: number): Promise<string[]> {
    const sql = 'SELECT id FROM tournaments WHERE due_at <= ? ORDER BY due_at LIMIT ?';
    return this.#db.rows<{ id: string }>(sql, now, limit).map(({ id }) => id);
  }

  async ping(): Promise<void> {
    await this.#db.checkWrites();
  }

  async *dump(): AsyncIterable<StoredItem> {
    for (const { id } of this.#db.rows<{ id: string }>('SELECT id FROM tournaments')) {
      const tournament = this.#db.read(() => this.#dumpTournament(id));
      if (tournament) yield tournament;
    }
    const sql = "SELECT DISTINCT owner AS collection FROM records WHERE kind = 'collection'";
    for (const { collection } of this.#db.rows<{ collection: string }>(sql)) {
      for (const record of this.#records({ collection }, '')) {
        yield { kind: 'record', collection, ...record };
      }
    }
  }

  async close(): Promise<void> {
    clearInterval(this.#poll);
    this.#db.close();
  }

  #version(tournament: string): number {
    const sql = 'SELECT version FROM tournaments WHERE id = ?';
    return this.#db.row<{ version: number }>(sql, tournament)?.version ?? 0;
  }

  #entries(tournament: string, after: number, limit = Number.MAX_SAFE_INTEGER): unknown[] {
    const rows = this.#db.rows<{ format: number; entry: string }>(
      `SELECT format, entry FROM entries WHERE tournament = ? AND version > ?
       ORDER BY version LIMIT ?`,
      tournament,
      after,
      limit,
    );
    return rows.map(({ format, entry }) => parseLogEntry(tournament, format, entry));
  }

  #recordText(owner: RecordOwner, key: string): string {
    const sql = 'SELECT value FROM records WHERE kind = ? AND owner = ? AND key = ?';
    return this.#db.row<{ value: string }>(sql, ...ownerColumns(owner), key)?.value ?? '';
  }

  #records(owner: RecordOwner, prefix: string): { key: string; value: unknown }[] {
    const rows = this.#db.rows<{ key: string; value: string }>(
      'SELECT key, value FROM records WHERE kind = ? AND owner = ? AND key >= ? AND key < ?',
      ...ownerColumns(owner),
      prefix,
      prefix + LAST_CHARACTER,
    );
    return rows.map(({ key, value }) => ({ key, value: JSON.parse(value) }));
  }

  #applyWrites(writes: readonly OwnedWrite[]): boolean {
    const asExpected = ({ owner, key, expected }: OwnedWrite): boolean =>
      this.#recordText(owner, key) === recordText(expected);
    if (!writes.filter(isConditional).every(asExpected)) return false;
    for (const { owner, key, value } of writes) {
      const address = [...ownerColumns(owner), key];
      const text = recordText(value);
      if (text) this.#db.run('REPLACE INTO records VALUES (?, ?, ?, ?)', ...address, text);
      else this.#db.run('DELETE FROM records WHERE kind = ? AND owner = ? AND key = ?', ...address);
    }
    return true;
  }

  #dumpTournament(id: string): StoredTournament | null {
    const row = this.#db.row<{
      shelf: string | null;
      sortKey: string;
      summary: string;
      due_at: number | null;
    }>('SELECT shelf, place AS sortKey, summary, due_at FROM tournaments WHERE id = ?', id);
    if (!row) return null;
    const { shelf, sortKey, summary } = row;
    return {
      kind: 'tournament',
      id,
      entries: this.#entries(id, 0),
      records: this.#records({ tournament: id }, ''),
      listing:
        shelf === null
          ? null
          : { shelf, order: parseSortKey(sortKey).order, summary: JSON.parse(summary) },
      dueAt: row.due_at,
    };
  }

  /** SQLite changes this number when, and only when, another connection commits. */
  #readDataVersion(): number | undefined {
    try {
      return this.#db.row<{ data_version: number }>('PRAGMA data_version')?.data_version;
    } catch {
      return undefined;
    }
  }

  #signalExternalWrites(): void {
    const dataVersion = this.#readDataVersion();
    if (dataVersion === undefined || dataVersion === this.#dataVersion) return;
    this.#dataVersion = dataVersion;
    this.#signals.send({ kind: 'resumed' });
  }
}

function ownerColumns(owner: RecordOwner): [kind: string, owner: string] {
  return 'tournament' in owner
    ? ['tournament', owner.tournament]
    : ['collection', owner.collection];
}
