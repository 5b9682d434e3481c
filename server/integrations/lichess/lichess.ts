import type { ChangedRecord } from '../../store/store.ts';
import { isOnLichess, LICHESS } from '../../tournament/decide/accounts.ts';
import { findGame, findPlayer, type Game, type State } from '../../tournament/state.ts';
import type { Integration } from '../integration.ts';
import { accountRecord, hasHadAccounts } from './accounts.ts';
import { eraseFromAgenda, movesOwedRecord, reviewRecord } from './agenda.ts';

export function lichessIntegration(token: string): Integration {
  return {
    name: LICHESS,
    token,
    recordsFor: async (before, after) => [
      ...accountsOfRemoved(before, after),
      ...agendaRecords(before, after),
    ],
    beforeDelete: (tournament, store) => eraseFromAgenda(store, tournament),
  };
}

function accountsOfRemoved(before: State, after: State): ChangedRecord[] {
  if (!hasHadAccounts(before) || before.details === after.details) return [];
  const removed = before.players.filter(({ id }) => !findPlayer(after, id));
  return removed.map(({ id }) => accountRecord(id, null));
}

function agendaRecords(before: State, after: State): ChangedRecord[] {
  if (!Object.hasOwn(after.integrations, LICHESS)) return [];
  const owed = gamesJustEnded(before, after).map(({ id }) => movesOwedRecord(after.id, id));
  const mayHaveWork =
    isOnLichess(after) &&
    (['rounds', 'links', 'settings', 'status'] as const).some((key) => before[key] !== after[key]);
  return mayHaveWork ? [...owed, reviewRecord(after)] : owed;
}

function gamesJustEnded(before: State, after: State): Game[] {
  const hasEnded = (game?: Game): boolean =>
    game?.online?.status === 'ended' ||
    game?.online?.doubt === 'cheat' ||
    game?.online?.doubt === 'unknown-end';
  return before.rounds.flatMap((earlier, index) => {
    const round = after.rounds[index];
    if (!round || round === earlier) return [];
    return round.games.filter((game) => hasEnded(game) && !hasEnded(findGame(earlier, game.id)));
  });
}
