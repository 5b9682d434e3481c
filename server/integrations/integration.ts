import type { ChangedRecord, Store } from '../store/store.ts';
import type { State } from '../tournament/state.ts';

/** What an integration's side of the server reads from. */
export interface Sources {
  store: Store;
  findTournament(id: string): Promise<State | null>;
}

/**
 * A client with a name, such as a bot. Its name gives it its rights, in the tournaments to which it
 * was added, and its own queue of notices. What it keeps beside a log is its own business.
 */
export interface Integration {
  /** Stored in logs, so it never changes. In small letters. */
  readonly name: string;
  /** With no token, only the admin can act for it. */
  readonly token: string | undefined;
  /**
   * What it must write in one step with a change to a tournament, whichever command made it.
   * It may refuse the change.
   */
  recordsFor(before: State, after: State, sources: Sources): Promise<ChangedRecord[]>;
  /** Before a tournament is deleted: erases what points to it from outside its own records. */
  beforeDelete(tournament: string, store: Store): Promise<void>;
}
