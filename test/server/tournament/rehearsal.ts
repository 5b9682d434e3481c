import { NoLegalPairingError, pair } from '../../../engine/index.ts';
import { addPlayers } from '../../../server/tournament/decide/entries.ts';
import { actOnTime, dueAt } from '../../../server/tournament/decide/schedule.ts';
import { create } from '../../../server/tournament/decide/settings.ts';
import type { Event, LogEntry } from '../../../server/tournament/events.ts';
import { execute } from '../../../server/tournament/execute.ts';
import { emptyState } from '../../../server/tournament/fold/fold.ts';
import { noticesOwed, type Owed } from '../../../server/tournament/notices.ts';
import { Refusal } from '../../../server/tournament/refusal.ts';
import { nextRound, type State } from '../../../server/tournament/state.ts';
import { toEngine, toIds } from '../../../server/tournament/to-engine.ts';
import type { NewTournament } from '../../../shared/types.ts';

export async function pairer(state: State) {
  try {
    return toIds(state, pair(toEngine(state), { round: nextRound(state) }));
  } catch (error) {
    throw error instanceof NoLegalPairingError ? new Refusal('dead-end', error.message) : error;
  }
}

/** A tournament's decisions with no server around them, on a clock that the test turns. */
export class Rehearsal {
  state = emptyState('rehearsal012');
  now = Date.UTC(2030, 0, 1);
  readonly log: LogEntry[] = [];
  readonly notices: Owed[] = [];

  constructor(players: number, settings: Partial<NewTournament> = {}) {
    this.record(create({ name: 'Rehearsal', rounds: 5, ...settings }));
    const entries = Array.from({ length: players }, (_, index) => ({
      name: `Player ${index + 1}`,
      rating: Math.max(1, 2800 - index),
    }));
    this.record(addPlayers(this.state, entries, true));
  }

  get snapshot() {
    return this.state.snapshot;
  }

  record(events: Event[]) {
    if (events.length === 0) return;
    const { entry, state } = execute(this.state, events, { role: 'arbiter' }, this.now);
    this.log.push(JSON.parse(JSON.stringify(entry)));
    this.notices.push(...noticesOwed(this.state, state, entry.events));
    this.state = state;
  }

  /** Lets time pass, and takes each step at the moment when it falls due. */
  async wait(seconds: number, engine = pairer) {
    const end = this.now + seconds * 1000;
    for (let due = dueAt(this.state); due !== null && due <= end; due = dueAt(this.state)) {
      this.now = Math.max(this.now, due);
      const events = await actOnTime(this.state, this.now, engine);
      if (events.length === 0) throw new Error('Something is due, and nothing is done about it.');
      this.record(events);
    }
    this.now = end;
  }
}
