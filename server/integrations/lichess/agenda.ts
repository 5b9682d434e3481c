/**
 * The tournaments that may want something of Lichess, so that no other is ever opened for it.
 *
 * In `lichess-agenda`: `TOURNAMENT/review`, which holds the `seq` that last gave cause to look, and
 * `TOURNAMENT/moves/GAME` for a game that has ended and whose last moves are still to be fetched.
 */
import type { ChangedRecord, Store } from '../../store/store.ts';
import type { GameId } from '../../tournament/log/values.ts';
import type { State } from '../../tournament/state.ts';

const AGENDA = { collection: 'lichess-agenda' } as const;

export interface AgendaItem {
  tournament: string;
  reviewedFrom: number | null;
  movesOwed: GameId[];
}

const reviewKey = (tournament: string): string => `${tournament}/review`;
const movesKey = (tournament: string, game: GameId): string => `${tournament}/moves/${game}`;

export function reviewRecord({ id, seq }: State): ChangedRecord {
  return { ...AGENDA, key: reviewKey(id), value: seq };
}

export function movesOwedRecord(tournament: string, game: GameId): ChangedRecord {
  return { ...AGENDA, key: movesKey(tournament, game), value: true };
}

export async function readAgenda(store: Store): Promise<AgendaItem[]> {
  const items = new Map<string, AgendaItem>();
  const records = await store.records(AGENDA);
  for (const key of [...records.keys()].sort()) {
    const [tournament, , game] = key.split('/');
    const item = items.get(tournament) ?? { tournament, reviewedFrom: null, movesOwed: [] };
    if (game) item.movesOwed.push(game);
    else item.reviewedFrom = records.get(key) as number;
    items.set(tournament, item);
  }
  return [...items.values()];
}

/** It stays if a later entry has given new cause to look. */
export async function endReview(store: Store, item: AgendaItem): Promise<void> {
  if (item.reviewedFrom === null) return;
  const erasure = { key: reviewKey(item.tournament), value: null, expected: item.reviewedFrom };
  await store.writeRecords(AGENDA, [erasure]);
}

export function settleMoves(store: Store, tournament: string, games: GameId[]): Promise<void> {
  return erase(
    store,
    games.map((game) => movesKey(tournament, game)),
  );
}

export async function eraseFromAgenda(store: Store, tournament: string): Promise<void> {
  await erase(store, [...(await store.records(AGENDA, `${tournament}/`)).keys()]);
}

async function erase(store: Store, keys: string[]): Promise<void> {
  const erasures = keys.map((key) => ({ key, value: null }));
  if (erasures.length > 0) await store.writeRecords(AGENDA, erasures);
}
