import type { ChangedRecord, Store } from '../store/store.ts';
import { findGame, type Game, isFinal, type Round, type State } from '../tournament/state.ts';
import { releaseRecords } from './delay.ts';
import { gameRecord, type KeptGame, readPassing, readStored } from './storage.ts';

/** What a change to a tournament must write of its moves, in the same step. */
export async function moveRecordsFor(
  before: State,
  after: State,
  store: Store,
): Promise<ChangedRecord[]> {
  const records: ChangedRecord[] = [];
  const reopened: Game[] = [];
  for (const [index, earlier] of before.rounds.entries()) {
    const round = after.rounds.at(index);
    if (round?.games === earlier.games) continue;
    const decided: Game[] = [];
    let hasLostGames = false;
    for (const was of earlier.games) {
      const game = round && findGame(round, was.id);
      if (!game) hasLostGames = true;
      else if (game.result && game.result !== was.result) decided.push(game);
      if (game && isFinal(was.result) && !isFinal(game.result)) reopened.push(game);
    }
    if (decided.length > 0) records.push(...(await keep(store, after.id, earlier, decided)));
    if (hasLostGames) records.push(...(await dropLost(store, after.id, earlier, round)));
  }
  return [...records, ...(await releaseRecords(store, before, after, reopened))];
}

/** A feed may be storing the same game at this moment, and its later moves must stand. */
async function keep(
  store: Store,
  id: string,
  round: Round,
  games: Game[],
): Promise<ChangedRecord[]> {
  const ids = games.map((game) => game.id);
  const records: ChangedRecord[] = [];
  for (const [game, kept] of await readPassing(store, id, ids)) {
    if (kept.isStored) continue;
    const record = gameRecord(round.number, game, { ...kept, isStored: true });
    const expected = (await store.record({ tournament: id }, record.key)) as KeptGame | null;
    if (changedAt(expected) <= changedAt(kept)) records.push({ ...record, expected });
  }
  return records;
}

function changedAt(kept: KeptGame | null): number {
  return kept?.stages.at(-1)?.at ?? 0;
}

async function dropLost(
  store: Store,
  id: string,
  { number }: Round,
  round: Round | undefined,
): Promise<ChangedRecord[]> {
  return [...(await readStored(store, id, number)).keys()]
    .filter((game) => !round?.boardByGame.has(game))
    .map((game) => gameRecord(number, game, null));
}
