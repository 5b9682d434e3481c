/** Which rows of a list are players who are entered already, and what the rows change. */
import { nameKey, nameWords } from '../../../shared/names.ts';
import type { EntryPreview } from '../../../shared/types.ts';
import type { PlayerId } from '../log/values.ts';
import type { State } from '../state.ts';
import type { Accounts } from './accounts.ts';
import { entryOf, fideNumber } from './identity.ts';
import { leaveOutRefusedAccounts } from './list-accounts.ts';

type Entry = Omit<EntryPreview['entries'][number], 'row' | 'alreadyEntered' | 'player' | 'before'>;

export interface Match {
  row: number;
  entry: Entry;
  /** Null for a new player. */
  player: PlayerId | null;
  /** The details that differ. An empty cell erases nothing. */
  before: Partial<Entry>;
  after: Partial<Entry>;
}

interface Entered {
  id: PlayerId;
  entry: Entry;
}

interface Matching {
  matches: Match[];
  unlisted: PlayerId[];
  warnings: EntryPreview['warnings'];
}

/** Among more namesakes than this, only those who are the same in every detail are matched. */
const MOST_NAMESAKES = 50;

/** `namesakes` are rows that the arbiter knows to be new people. */
export function matchList(
  state: State,
  accounts: Accounts,
  rows: (Entry & { row: number })[],
  namesakes: number[] = [],
): Matching {
  const matches = rows.map(
    ({ row, ...entry }): Match => ({ row, entry, player: null, before: {}, after: {} }),
  );
  const entered: Entered[] = state.players.map((it) => ({
    id: it.id,
    entry: { ...entryOf(state, it), lichess: accounts.get(it.id)?.name ?? null },
  }));
  const free = new Set(entered);
  const warnings: Matching['warnings'] = [];
  const warn = ({ row }: Match, text: string): number =>
    warnings.push({ row, message: `Row ${row}: ${text}` });
  const link = (match: Match, player: Entered): void => {
    if (match.player || !free.delete(player)) return;
    Object.assign(match, { player: player.id, ...differences(player.entry, match.entry) });
  };

  const holders = new Map(entered.map((it) => [fideNumber(it.entry.fideId), it]));
  for (const match of matches) {
    const number = fideNumber(match.entry.fideId);
    const holder = number === null ? undefined : holders.get(number);
    if (!holder) continue;
    const words = nameWords(holder.entry.name);
    if (nameWords(match.entry.name).some((word) => words.includes(word))) link(match, holder);
    else {
      warn(match, `${holder.entry.name} has the FIDE id ${number}, so it is left out here.`);
      match.entry.fideId = null;
    }
  }

  const isNew = new Set(namesakes);
  const open = matches.filter(({ row, player }) => !player && !isNew.has(row));
  const enteredByName = byName([...free]);
  for (const [key, sameName] of byName(open)) {
    const candidates = enteredByName.get(key) ?? [];
    for (const [match, player] of likeliestPairs(sameName, candidates)) link(match, player);
    if (!candidates.some((player) => free.has(player))) continue;
    for (const match of sameName.filter(({ player }) => !player)) {
      const cause = 'has another FIDE id or year of birth than the entered player of that name';
      warn(match, `${match.entry.name} ${cause}, and is taken for another person.`);
    }
  }
  leaveOutRefusedAccounts(state, accounts, matches, warn);
  return { matches, unlisted: [...free].map(({ id }) => id), warnings };
}

function byName<T extends { entry: Entry }>(people: T[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const person of people) {
    const key = nameKey(person.entry.name);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(person);
  }
  return groups;
}

/** Every row with every player of its name whom it could be, the most alike first. */
function likeliestPairs(matches: Match[], players: Entered[]): [Match, Entered][] {
  if (Math.min(matches.length, players.length) > MOST_NAMESAKES) {
    const details = ({ entry: { lichess: _, ...entry } }: Match | Entered): string =>
      JSON.stringify(entry, Object.keys(entry).sort());
    const waiting = new Map<string, Entered[]>(players.map((it) => [details(it), []]));
    for (const player of players) waiting.get(details(player))?.push(player);
    return matches.flatMap((match): [Match, Entered][] => {
      const player = waiting.get(details(match))?.pop();
      return player ? [[match, player]] : [];
    });
  }
  return matches
    .flatMap((match) =>
      players.map((player) => ({ match, player, gap: distance(match.entry, player.entry) })),
    )
    .filter(({ gap }) => gap < Infinity)
    .sort((a, b) => a.gap - b.gap)
    .map(({ match, player }) => [match, player]);
}

/** A rating or a club can change, but a FIDE id or a year of birth tells two people apart. */
function distance(row: Entry, entered: Entry): number {
  const { before } = differences(entered, row);
  if (before.fideId || before.birthYear) return Infinity;
  return Object.keys(before).length + Math.abs((row.rating ?? 0) - (entered.rating ?? 0)) / 10_000;
}

function comparable(entry: Entry, field: keyof Entry): unknown {
  if (field === 'fideId') return fideNumber(entry.fideId);
  return field === 'lichess' ? entry.lichess?.toLowerCase() : entry[field];
}

function differences(entered: Entry, row: Entry): Pick<Match, 'before' | 'after'> {
  const fields = (Object.keys(row) as (keyof Entry)[]).filter(
    (field) => row[field] !== null && comparable(row, field) !== comparable(entered, field),
  );
  const pick = (entry: Entry): Partial<Entry> =>
    Object.fromEntries(fields.map((field) => [field, entry[field]]));
  return { before: pick(entered), after: pick(row) };
}
