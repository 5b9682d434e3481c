/** A tournament file as the first events of a log, in a form that is cheap to pass between threads. */
import { type ParsedTrf, roundsPaired, TrfError } from '../../engine/index.ts';
import type { Steps } from '../../engine/steps.ts';
import type { Rules, Tournament } from '../../engine/vocabulary.ts';
import type { Encoding } from '../../shared/encodings.ts';
import { glanceAtTrf, readTrfFile } from '../files/trf-file.ts';
import { checked, markChecked } from '../tournament/execute.ts';
import { fromEngine } from '../tournament/from-engine.ts';
import { withinLimits } from '../tournament/import-limits.ts';
import type { Event, EventOf } from '../tournament/log/events.ts';
import { Refusal } from '../tournament/refusal.ts';
import { refuseIfTooLarge, type Size } from './capacity.ts';

const NOT_IMPORTED = 'The file was not imported.';

export interface ImportOptions {
  encoding?: Encoding;
  rules?: Rules;
  rounds?: number;
  /** The server's, which a thread can't see. */
  heapBytes: number;
}

export interface ReadImport {
  size: Size;
  warnings: string[];
  /** As JSON: the events without their rounds, and each round. */
  events: string;
  rounds: Uint8Array[];
}

export async function readImport(bytes: Uint8Array, options: ImportOptions): Promise<ReadImport> {
  const seeming = glanceAtTrf(bytes);
  if (seeming) refuseIfTooLarge(seeming, options.heapBytes, NOT_IMPORTED);
  const { tournament, warnings } = withinLimits(await readFile(bytes, options.encoding));
  const size = sizeIn(tournament);
  refuseIfTooLarge(size, options.heapBytes, NOT_IMPORTED);
  const { rules = tournament.rules, rounds: planned = tournament.rounds } = options;
  const events = fromEngine({ ...tournament, rules, rounds: planned }).map(checked);
  const rounds = importedIn(events).rounds.splice(0);
  return {
    size,
    warnings,
    events: JSON.stringify(events),
    rounds: rounds.map((round) => new TextEncoder().encode(JSON.stringify(round))),
  };
}

export function* eventsOf(read: ReadImport): Steps<Event[]> {
  const events: Event[] = JSON.parse(read.events);
  for (const round of read.rounds) {
    yield;
    importedIn(events).rounds.push(JSON.parse(new TextDecoder().decode(round)));
  }
  return events.map(markChecked);
}

/** Byes that are entered ahead take memory as rounds do, so a round's worth counts as one. */
function sizeIn({ players }: Tournament): Size {
  const entries = players.reduce((count, it) => count + it.outcomes.filter(Boolean).length, 0);
  const filled = Math.floor(entries / Math.max(1, players.length));
  return { players: players.length, rounds: Math.max(roundsPaired({ players }), filled) };
}

function importedIn(events: Event[]): EventOf<'imported'> {
  return events.find((event) => event.type === 'imported') as EventOf<'imported'>;
}

async function readFile(bytes: Uint8Array, encoding?: Encoding): Promise<ParsedTrf> {
  try {
    return await readTrfFile(bytes, { encoding });
  } catch (error) {
    if (!(error instanceof TrfError)) throw error;
    const rows = error.problems.map(({ line, message }) => ({ row: line, message }));
    throw new Refusal(error.kind === 'invalid' ? 'bad-file' : 'too-large', error.message, { rows });
  }
}
