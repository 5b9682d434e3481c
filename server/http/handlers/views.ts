import { writeTrf } from '../../../engine/index.ts';
import { CSV_TYPE, toCsv } from '../../files/csv.ts';
import type { State } from '../../tournament/state.ts';
import { toEngine } from '../../tournament/to-engine.ts';
import { deskOf, playerView } from '../../tournament/views/desk.ts';
import { historyOf } from '../../tournament/views/history.ts';
import { cardOf, crosstableOf, standingsOf } from '../../tournament/views/standings.ts';
import { TABLES } from '../../tournament/views/tables.ts';
import { isArbiter } from '../rights.ts';
import type { Handlers } from './handler.ts';

export const viewHandlers = {
  getTournament: (_, { state }) => state.snapshot,
  getDesk: (_, { state }) => deskOf(state),
  getStandings: ({ query }, { state }) => standingsOf(state, query.round),
  getCrosstable: ({ query }, { state }) => crosstableOf(state, query.round),
  getPlayerCard: ({ player, query }, { state }) => cardOf(state, player, query.round),

  getMe: (_, { state, actor }) =>
    actor.role === 'player'
      ? playerView(state, actor.player)
      : { role: actor.role === 'admin' || actor.role === 'bot' ? actor.role : 'arbiter' },

  getHistory: async ({ id, query }, { tournaments }) =>
    historyOf(await tournaments.entries(id), query.limit, query.before),

  explainRound: ({ round, query }, { state, explanations }) =>
    explanations.ofRound(state, round, query),
  explainDraft: ({ round, query }, { state, explanations }) =>
    explanations.ofDraft(state, round, query),

  exportTrf({ query }, { state, actor, response }) {
    const tournament = toEngine(state);
    const players = isArbiter(actor, state)
      ? tournament.players
      : tournament.players.map((player) => ({ ...player, birthDate: null, sex: null }));
    const text = writeTrf({ ...tournament, players }, query);
    response.attachment(`${fileName(state)}.trf`).type('text/plain');
    return text;
  },

  exportCsv({ query: { table, round, delimiter } }, { state, actor, response }) {
    const rows = TABLES[table](state, { round, isPrivate: isArbiter(actor, state) });
    response.attachment(`${fileName(state)}-${table}.csv`).type(CSV_TYPE);
    return toCsv(rows, { delimiter });
  },
} satisfies Partial<Handlers>;

function fileName({ snapshot: { name, id } }: State): string {
  return (
    name
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-') ?? id
  );
}
