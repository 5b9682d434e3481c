import type { Steps } from '../../engine/steps.ts';
import type { CatchUpRequest } from '../../shared/socket.ts';
import type { Update } from '../../shared/types.ts';
import { inSlices } from '../service/slices.ts';
import { replayStored, unread } from '../service/stored-replay.ts';
import { RESTORED_TO_KEY } from '../store/restore.ts';
import type { Store } from '../store/store.ts';
import { fold } from '../tournament/fold/fold.ts';
import { type StoredEntry, upgrade } from '../tournament/log/upgrade.ts';
import type { State } from '../tournament/state.ts';
import { snapshotOf } from '../tournament/views/snapshot.ts';
import { updateBetween } from '../tournament/views/update.ts';
import { EncodedAnswer } from './encoded-answer.ts';

/** Beyond these, a snapshot costs no more than the updates. */
export const KEPT = { updates: 500, characters: 300_000 };
const MAX_ENCODED = 32;

/** A place in a tournament's history. The stamp is the time of that entry of the log. */
export interface Mark {
  seq: number;
  stamp: number;
}

interface Kept {
  update: Update;
  /** Where the update leads from. */
  from: Mark;
  characters: number;
}

/** A tournament's last updates, for watchers who come back having missed some. */
export class RecentUpdates {
  readonly #tournament: string;
  readonly #store: Store;
  #kept: Kept[] = [];
  #characters = 0;
  #latest: Mark;
  /** After a restart all watchers come back at once, and most have missed the same. */
  readonly #encoded = new Map<number, EncodedAnswer>();
  #filled: Promise<void> | undefined;
  #restoredTo: Promise<number> | undefined;

  constructor(tournament: string, store: Store, latest: Mark) {
    this.#tournament = tournament;
    this.#store = store;
    this.#latest = latest;
  }

  add(update: Update, stamp: number): void {
    this.#keep([], [keptOf(update, this.#latest)]);
    this.#latest = { seq: update.seq, stamp };
    this.#encoded.clear();
  }

  /** Reads what `answer` will need. It says whether the request's history can be ours at all. */
  async prepare({ since = 0, stamp }: CatchUpRequest): Promise<boolean> {
    const { seq } = this.#latest;
    if (since < Math.max(1, seq - KEPT.updates) || since > seq) return false;
    // With no stamp, a number from after a restored backup may be that of the history it replaced.
    if (stamp === undefined && since > (await this.#readRestoredTo())) return false;
    if (since < this.#oldest.seq) await this.#fill();
    return true;
  }

  /** Null if no updates that are kept lead on from there. */
  answer({ since = 0, stamp }: CatchUpRequest): EncodedAnswer | null {
    const index = since - this.#oldest.seq;
    const mark = index === this.#kept.length ? this.#latest : this.#kept[index]?.from;
    if (!mark || (stamp ?? mark.stamp) !== mark.stamp) return null;
    let encoded = this.#encoded.get(since);
    if (!encoded) {
      const updates = this.#kept.slice(index).map(({ update }) => update);
      encoded = new EncodedAnswer({ updates }, this.#latest.stamp);
      if (this.#encoded.size >= MAX_ENCODED) this.#encoded.clear();
      this.#encoded.set(since, encoded);
    }
    return encoded;
  }

  get #oldest(): Mark {
    return this.#kept[0]?.from ?? this.#latest;
  }

  #keep(earlier: Kept[], later: Kept[]): void {
    this.#kept = [...earlier, ...this.#kept, ...later];
    for (const { characters } of [...earlier, ...later]) this.#characters += characters;
    while (this.#kept.length > KEPT.updates || this.#characters > KEPT.characters) {
      this.#characters -= (this.#kept.shift() as Kept).characters;
    }
  }

  /** Works out the updates from before this node followed the tournament, once. */
  #fill(): Promise<void> {
    const fill = async (): Promise<void> => {
      const oldest = this.#oldest;
      const first = Math.max(1, oldest.seq - KEPT.updates);
      const start = await replayStored(this.#store, unread(this.#tournament), first);
      const log = await this.#store.read(this.#tournament, first - 1, oldest.seq - first + 1);
      const entries = (log ?? []) as StoredEntry[];
      // A backup may have been restored meanwhile.
      if (!start || start.lastEntryAt !== entries[0]?.at || entries.at(-1)?.at !== oldest.stamp)
        return;
      const earlier = await inSlices(updatesAfter(start.state, entries));
      if (this.#oldest.seq === oldest.seq) this.#keep(earlier, []);
    };
    this.#filled ??= fill().catch((error) => {
      this.#filled = undefined;
      throw error;
    });
    return this.#filled;
  }

  #readRestoredTo(): Promise<number> {
    this.#restoredTo ??= this.#store.record({ tournament: this.#tournament }, RESTORED_TO_KEY).then(
      (seq) => (seq as number | null) ?? Infinity,
      (error) => {
        this.#restoredTo = undefined;
        throw error;
      },
    );
    return this.#restoredTo;
  }
}

function keptOf(update: Update, from: Mark): Kept {
  return { update, from, characters: JSON.stringify(update).length };
}

/** The first of the entries is the one that gave `start`. */
function* updatesAfter(start: State, entries: StoredEntry[]): Steps<Kept[]> {
  const kept: Kept[] = [];
  let state = start;
  for (let index = 1; index < entries.length; index++) {
    const from = { seq: state.seq, stamp: entries[index - 1].at };
    const next = fold(state, upgrade(entries[index], state));
    kept.push(keptOf(updateBetween(snapshotOf(state), snapshotOf(next)), from));
    state = next;
    yield;
  }
  return kept;
}
