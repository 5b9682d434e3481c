import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { LRUCache } from 'lru-cache';
import type { Steps } from '../../engine/steps.ts';
import type { Metrics } from '../metrics.ts';
import type { State } from '../tournament/state.ts';
import { HEAP_BYTES } from './capacity.ts';
import { inSlices } from './slices.ts';

/** A tournament at one moment. */
export interface Version {
  state: State;
  /** The same on every node, and not the same in two histories that have reached one `seq`. */
  tag: string;
}

/** An answer that follows from a version alone. */
export interface View {
  kind: 'snapshot' | 'standings' | 'crosstable' | 'card' | 'trf' | 'csv' | 'workbook';
  /** What tells it from the tournament's other views of its kind. */
  key: unknown[];
  /** Files are slow, and wait apart from what pages read. */
  isFile: boolean;
  make(state: State): Steps<Uint8Array[]>;
}

export interface MadeView {
  tag: string;
  bytes: Buffer;
  /** Packed once, outside the main thread. */
  zipped(): Promise<Buffer>;
}

interface Reader {
  view: View;
  latest(): Version;
  resolve(made: MadeView): void;
  reject(error: unknown): void;
}

/** Bytes lie outside the heap, but its size says how much memory the server has been given. */
const MAX_BYTES = Math.floor(HEAP_BYTES / 8);
/** Counted with a view: its packed form, and the objects around it. */
const ZIPPED_SHARE = 1.25;
const ENTRY_BYTES = 1000;
const IDLE_MS = 10 * 60_000;
/** Higher levels take twice the time, to save a tenth more. */
const ZIP_LEVEL = 3;
const zip = promisify(gzip);

/** The latest of each view that has been asked for, as bytes. */
export class ViewCache {
  readonly #metrics: Metrics;
  readonly #queues = new Map<string, Reader[]>();
  readonly #made = new LRUCache<string, MadeView>({
    maxSize: MAX_BYTES,
    sizeCalculation: ({ bytes }) => Math.ceil(bytes.length * ZIPPED_SHARE) + ENTRY_BYTES,
    ttl: IDLE_MS,
    ttlAutopurge: true,
  });

  constructor(metrics: Metrics) {
    this.#metrics = metrics;
  }

  /** Of the version that `latest` gives now, or of a later one. */
  async get(view: View, latest: () => Version): Promise<MadeView> {
    const version = latest();
    const known = this.#known(view, version);
    if (known) return known;
    const name = `${version.state.id} ${view.isFile}`;
    return new Promise((resolve, reject) => {
      const reader = { view, latest, resolve, reject };
      if (this.#queues.get(name)?.push(reader)) return;
      this.#queues.set(name, [reader]);
      void inSlices(this.#serve(name));
    });
  }

  close(): void {
    this.#made.clear();
  }

  /**
   * All who wait are served from one version, the latest. So when results come faster than a view
   * can be made, versions are skipped, and neither work nor memory piles up.
   */
  *#serve(name: string): Steps<void> {
    const queue = this.#queues.get(name) as Reader[];
    while (queue.length > 0) {
      let version: Version | undefined;
      for (const { view, latest, resolve, reject } of queue.splice(0)) {
        try {
          version ??= latest();
          resolve(this.#known(view, version) ?? (yield* this.#make(view, version)));
        } catch (error) {
          reject(error);
        }
        yield;
      }
    }
    this.#queues.delete(name);
  }

  #known(view: View, { state, tag }: Version): MadeView | undefined {
    const made = this.#made.get(keyOf(view, state));
    return made?.tag === tag ? made : undefined;
  }

  *#make(view: View, { state, tag }: Version): Steps<MadeView> {
    const made = madeView(tag, Buffer.concat(yield* view.make(state)));
    this.#metrics.viewsComputed.inc({ view: view.kind });
    this.#made.set(keyOf(view, state), made);
    return made;
  }
}

/** Apart, so that what is kept holds on to no state. */
function madeView(tag: string, bytes: Buffer): MadeView {
  let zipped: Promise<Buffer> | undefined;
  // A short answer is a slice of the packer's far larger buffer, so it is copied.
  const pack = async (): Promise<Buffer> => Buffer.from(await zip(bytes, { level: ZIP_LEVEL }));
  return { tag, bytes, zipped: () => (zipped ??= pack()) };
}

function keyOf({ kind, key }: View, { id }: State): string {
  return [id, kind, ...key].join(' ');
}
