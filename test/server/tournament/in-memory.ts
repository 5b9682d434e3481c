import { NoLegalPairingError, pair } from '../../../engine/index.ts';
import { addPlayers } from '../../../server/tournament/decide/entries.ts';
import { dueAt, runSchedule } from '../../../server/tournament/decide/schedule.ts';
import { create } from '../../../server/tournament/decide/settings.ts';
import { execute } from '../../../server/tournament/execute.ts';
import { emptyState } from '../../../server/tournament/fold/fold.ts';
import type { Event, LogEntry } from '../../../server/tournament/log/events.ts';
import type { Actor } from '../../../server/tournament/log/values.ts';
import { type Notice, noticesOwed } from '../../../server/tournament/notices.ts';
import { PairingRefusal } from '../../../server/tournament/pairing-refusal.ts';
import { nextRound, type State } from '../../../server/tournament/state.ts';
import { idByNumber, toEngine, toIds } from '../../../server/tournament/to-engine.ts';
import { snapshotOf } from '../../../server/tournament/views/snapshot.ts';
import type { NewTournament } from '../../../shared/types.ts';

export async function pairer(state: State) {
  try {
    return toIds(state, pair(toEngine(state), { round: nextRound(state) }));
  } catch (error) {
    if (!(error instanceof NoLegalPairingError)) throw error;
    const { round, causes } = error;
    const players = error.players.map(idByNumber(state));
    throw new PairingRefusal(state, { code: 'dead-end', round, players, causes });
  }
}

/** A tournament's decisions with no server around them, on a clock that the test turns. */
export class InMemoryTournament {
  state = emptyState('in0memory012');
  now = Date.UTC(2030, 0, 1);
  readonly log: LogEntry[] = [];
  readonly notices: Notice[] = [];

  constructor(players: number, settings: Partial<NewTournament> = {}) {
    this.record(create({ name: 'Test', rounds: 5, ...settings }));
    const entries = Array.from({ length: players }, (_, index) => ({
      name: `Player ${index + 1}`,
      rating: Math.max(1, 2800 - index),
    }));
    this.record(addPlayers(this.state, entries, true));
  }

  get snapshot() {
    return snapshotOf(this.state);
  }

  record(events: Event[], by: Actor = { role: 'arbiter' }) {
    if (events.length === 0) return;
    const { entry, state } = execute(this.state, events, by, this.now);
    this.log.push(JSON.parse(JSON.stringify(entry)));
    this.notices.push(...noticesOwed(this.state, state, entry.events));
    this.state = state;
  }

  /** Lets time pass, and takes each step at the moment when it falls due. */
  async wait(seconds: number, engine = pairer) {
    const end = this.now + seconds * 1000;
    for (let due = dueAt(this.state); due !== null && due <= end; due = dueAt(this.state)) {
      this.now = Math.max(this.now, due);
      const events = await runSchedule(this.state, this.now, engine);
      if (events.length === 0) throw new Error('Something is due, and nothing is done about it.');
      this.record(events, { role: 'schedule' });
    }
    this.now = end;
  }
}
