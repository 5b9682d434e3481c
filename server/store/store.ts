/** The format of what is stored and backed up. Data of a newer format is refused untouched. */
export const FORMAT_VERSION = 2;
/** SQLite's file in the data folder. */
export const DATABASE_FILE = 'upfloat.db';
/** How long a store is waited for, so that a request has its 503 within three seconds. */
export const STORE_TIMEOUT_MS = 2500;

/** A `server` has a SQLite folder to itself. A `reader` changes nothing, not even the format. */
export type StoreUser = 'server' | 'writer' | 'reader';

/**
 * Where tournaments are kept. A store knows nothing of chess: entries, summaries and records are
 * any values that survive JSON. A tournament's version is the number of entries in its log.
 *
 * A write is atomic, is durable when its promise resolves, and is applied once even if the
 * connection resends it. Any call may reject with a `StoreUnavailableError`.
 */
export interface Store {
  readonly passing: PassingStore;

  /**
   * Adds to a tournament's log; version 0 creates the tournament. Answers false, with nothing
   * changed, when the log is at another version or a record is not as expected.
   */
  append(tournament: string, append: Append): Promise<boolean>;
  /**
   * The entries that follow version `after`: all of them, or the first `limit`, which is at least
   * one. Null for an unknown tournament.
   */
  read(tournament: string, after?: number, limit?: number): Promise<unknown[] | null>;
  /** Erases a tournament's log, records, listing and due time. Answers whether it existed. */
  remove(tournament: string): Promise<boolean>;
  /** Tells of every append and removal, on this node or another. Returns the way to stop. */
  subscribe(listener: (signal: StoreSignal) => void): () => void;

  /** A record's value, or null. */
  record(owner: RecordOwner, key: string): Promise<unknown>;
  /** An owner's records whose keys start with `prefix` (by default all), in no set order. */
  records(owner: RecordOwner, prefix?: string): Promise<Map<string, unknown>>;
  /**
   * Writes all of the records or none. Answers false when one is not as expected, or when the
   * owner is a tournament that does not exist.
   */
  writeRecords(owner: RecordOwner, writes: readonly RecordWrite[]): Promise<boolean>;

  /** The summary in a tournament's listing, or null. It does not read the log. */
  summary(tournament: string): Promise<unknown>;
  /** One page of a shelf, highest `order` first. Its cost does not depend on the shelf's size. */
  list(shelf: string, page: PageRequest): Promise<Page>;
  /** Up to `limit` tournaments whose due time is at or before `now`, longest overdue first. */
  due(now: number, limit: number): Promise<string[]>;

  /** Resolves when the store takes writes. It is cheap however often it is called. */
  ping(): Promise<void>;
  /** Everything in the store, for a backup: tournaments first, each read at one moment. */
  dump(): AsyncIterable<StoredItem>;
  close(): Promise<void>;
}

/**
 * What all nodes must see for a while, and may lose: moves in play, or a question to a bot. It is
 * grouped by topic, and is in no backup.
 */
export interface PassingStore {
  /** Null erases a value. The whole topic is forgotten `seconds` after its last write. */
  write(topic: string, values: PassingValues, seconds: number): Promise<void>;
  /** Those of `keys` that have a value; by default all of the topic's. */
  read(topic: string, keys?: readonly string[]): Promise<Map<string, unknown>>;
  /** Tells of every write, on any node, in order. After a `resumed` signal some may be missing. */
  subscribe(listener: (write: PassingWrite) => void): () => void;
}

export type PassingValues = Readonly<Record<string, unknown>>;

export interface PassingWrite {
  readonly topic: string;
  readonly values: PassingValues;
}

export interface Append {
  readonly expectedVersion: number;
  /** At least one. */
  readonly entries: readonly unknown[];
  readonly records?: readonly ChangedRecord[];
  /** Left out, the listing stays as it is; null takes the tournament off its shelf. */
  readonly listing?: Listing | null;
  /** Milliseconds since the epoch. Left out, it stays as it is; null means that nothing is due. */
  readonly dueAt?: number | null;
}

/**
 * A tournament's records are erased with it; a collection's belong to the whole deployment. One
 * that is about a tournament has its id as a part of the key, between slashes, for `restore`.
 */
export type RecordOwner = { readonly tournament: string } | { readonly collection: string };

export interface RecordWrite {
  readonly key: string;
  /** Null erases the record. */
  readonly value: unknown;
  /**
   * Compare and set: the value that the record must hold now, exactly as the store gave it, or
   * null if it must not exist. Left out, the write is unconditional.
   */
  readonly expected?: unknown;
}

export interface ChangedRecord extends RecordWrite {
  /** Left out, the record is the tournament's own. */
  readonly collection?: string;
}

/** A tournament stands on at most one shelf, such as that of live or of finished events. */
export interface Listing {
  readonly shelf: string;
  /** A whole number from 0 to 2^53, such as a time. */
  readonly order: number;
  readonly summary: unknown;
}

export interface PageRequest {
  readonly limit: number;
  /** The `next` of the page before. */
  readonly after?: string | undefined;
}

export interface Page {
  readonly items: readonly { readonly tournament: string; readonly summary: unknown }[];
  readonly next: string | null;
}

/**
 * A hint to read the log; it may come twice, and before or after the write's own promise resolves.
 * `resumed` follows an outage in which signals may have been missed: whatever is held in memory
 * must be read again from its version.
 */
export type StoreSignal =
  | { readonly kind: 'appended'; readonly tournament: string; readonly version: number }
  | { readonly kind: 'removed'; readonly tournament: string }
  | { readonly kind: 'resumed' };

export type StoredItem = StoredTournament | StoredRecord;

export interface StoredTournament {
  readonly kind: 'tournament';
  readonly id: string;
  readonly entries: readonly unknown[];
  readonly records: readonly { readonly key: string; readonly value: unknown }[];
  readonly listing: Listing | null;
  readonly dueAt: number | null;
}

export interface StoredRecord {
  readonly kind: 'record';
  readonly collection: string;
  readonly key: string;
  readonly value: unknown;
}

/**
 * The store is out of reach or refuses writes (a full disk). A write that met a broken connection
 * may still have been applied, in which case a signal tells of it.
 */
export class StoreUnavailableError extends Error {
  override readonly name = 'StoreUnavailableError';
}

/** The data was written by a later release. */
export class NewerFormatError extends Error {
  override readonly name = 'NewerFormatError';

  constructor(what: string, format: number) {
    super(
      `${what} is in format ${format}, and this release of Upfloat reads up to format ` +
        `${FORMAT_VERSION}. Nothing was changed. Upgrade Upfloat to open it.`,
    );
  }
}
