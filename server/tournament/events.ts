/**
 * The log is the storage format: every later release must fold these to the same state. Add
 * events and optional fields freely, under a new `FORMAT_VERSION`; never change what one means.
 */
import type { ByeKind, PointSystem } from '../../engine/vocabulary.ts';
import type { Result } from '../../shared/results.ts';
import type {
  Claim,
  Entry,
  Finding,
  ForbiddenGroup,
  Missed,
  Pairs,
  Player,
  PlayerId,
  Round,
  Schedule,
  Settings,
  SettingsChange,
} from '../../shared/types.ts';

export type Actor =
  | { role: 'admin' | 'arbiter' | 'bot'; name?: string }
  | { role: 'player'; player: PlayerId }
  | { role: 'visitor' | 'schedule' };

/** What one command did. Its place in the log, from 1, is its `seq`. */
export interface LogEntry {
  at: number;
  by: Actor;
  events: Event[];
}

/** A file may give a whole date of birth, which a rating report should get back. */
export type Person = Omit<Entry, 'birthYear'> & { birthDate: string | null };
export type Seating = Pick<Round, 'boards' | 'byes'>;

export interface RequestedBye {
  player: PlayerId;
  round: number;
  /** Only a file can enter the pairing bye ahead. */
  kind: ByeKind;
}

export interface Imported {
  type: 'imported';
  players: (Person & Pick<Player, 'id' | 'number' | 'status'>)[];
  rounds: Seating[];
  pointSystem: PointSystem;
  requestedByes: RequestedBye[];
  forbidden: Required<ForbiddenGroup>[];
  /** Forfeits for which the file gives no colours, by round and by the player listed first. */
  colourless: { round: number; player: PlayerId }[];
  virtualPoints: Record<PlayerId, number[]> | null;
  lastInGroupA: PlayerId | null;
  /** The file does not say how many rounds are planned, so that none counts as the last. */
  openEnded: boolean;
}

export type TournamentEvent =
  | { type: 'created'; name: string; settings: Settings; bound: boolean }
  | Imported
  | { type: 'settings-changed'; change: SettingsChange }
  | { type: 'schedule-changed'; change: Schedule }
  | { type: 'announced'; text: string | null }
  | { type: 'forbidden-set'; groups: Required<ForbiddenGroup>[] }
  | { type: 'ended'; as: 'finished' | 'cancelled' }
  | { type: 'reopened' }
  | { type: 'token-issued'; player: PlayerId | null; replaces: boolean }
  | { type: 'pairing-failed'; reason: string; retryAt: number | null }
  | { type: 'notice-missed'; missed: Missed };

export type EntryEvent =
  | { type: 'players-added'; players: (Person & { id: PlayerId })[]; status: Player['status'] }
  | { type: 'player-edited'; player: PlayerId; change: Partial<Person>; renumber: boolean }
  | { type: 'player-removed'; player: PlayerId }
  | { type: 'status-changed'; players: PlayerId[]; status: Player['status'] }
  | { type: 'link-changed'; player: PlayerId; linked: boolean }
  | { type: 'bye-requested'; bye: RequestedBye; overLimit: boolean }
  | { type: 'bye-cancelled'; player: PlayerId; round: number };

export interface SavedDraft {
  pairs: Pairs;
  /** What the system gives, if it gives anything. */
  proposal: Pairs | null;
  findings: Finding[];
  /** A digest of all that the pairing depends on. */
  basis: string;
}

/** How a round departs from the system, and the reason given for breaking a rule. */
interface Departures {
  findings: Finding[];
  override: string | null;
}

export type RoundEvent =
  | { type: 'draft-saved'; draft: SavedDraft }
  | { type: 'draft-discarded' }
  | ({ type: 'round-published'; round: number } & Seating & Departures)
  | ({ type: 'round-amended'; round: number; concerns: PlayerId[] } & Seating & Departures)
  | { type: 'round-taken-back'; round: number }
  | { type: 'result-set'; round: number; board: number; result: Result | null }
  | { type: 'colours-corrected'; round: number; board: number; result: Result | null }
  | { type: 'reported'; board: number; player: PlayerId; claim: Claim; confirmsAt: number }
  | { type: 'reminded' }
  | { type: 'deadline-passed' };

export type Event = TournamentEvent | EntryEvent | RoundEvent;
