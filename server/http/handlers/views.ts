import { LIMITS } from '../../../shared/limits.ts';
import { CSV_TYPE, toCsv } from '../../files/csv.ts';
import { WORKBOOK_TYPE, writeWorkbook } from '../../files/write-workbook.ts';
import { accountOf, accountsView } from '../../integrations/lichess/accounts.ts';
import type { State } from '../../tournament/state.ts';
import { deskOf, playerView } from '../../tournament/views/desk.ts';
import { snapshotOf } from '../../tournament/views/snapshot.ts';
import { crosstableOf, playerCardOf, standingsOf } from '../../tournament/views/standings.ts';
import { TABLES } from '../../tournament/views/tables.ts';
import { trfOf } from '../../tournament/views/trf.ts';
import { isArbiter } from '../rights.ts';
import type { Handlers } from './handler.ts';

const SHEETS = ['standings', 'crosstable', 'pairings', 'players'] as const;

export const viewHandlers = {
  getTournament: (_, { state }) => snapshotOf(state),
  getDesk: async (_, { state, store }) => ({
    ...deskOf(state),
    ...(await accountsView(store, state)),
  }),
  getStandings: ({ query }, { state }) => standingsOf(state, query.round),
  getCrosstable: ({ query }, { state }) => crosstableOf(state, query.round),
  getPlayerCard: ({ player, query }, { state }) => playerCardOf(state, player, query.round),

  async getMe(_, { state, actor, store }) {
    const { role } = actor;
    if (role !== 'player') {
      return { role: role === 'integration' ? 'bot' : role === 'admin' ? role : 'arbiter' };
    }
    const { player } = actor;
    const account = await accountOf(store, state, player);
    const view = playerView(state, player, Date.now());
    return account ? { ...view, account: { player, ...account } } : view;
  },

  exportTrf({ query }, { state, actor, response }) {
    const text = trfOf(state, query.format, isArbiter(actor, state));
    response.attachment(`${fileName(state)}.trf`).type('text/plain');
    return text;
  },

  exportCsv({ query: { table, round, delimiter } }, { state, actor, response }) {
    const rows = TABLES[table](state, { round, isPrivate: isArbiter(actor, state) });
    response.attachment(`${fileName(state)}-${table}.csv`).type(CSV_TYPE);
    return toCsv(rows, { delimiter });
  },

  exportWorkbook({ query: { table, round } }, { state, actor, response }) {
    const request = { round, isPrivate: isArbiter(actor, state) };
    const sheets = (table ? [table] : SHEETS).map((name) => ({
      name: name.replace(/^./, (letter) => letter.toUpperCase()),
      rows: TABLES[name](state, request),
    }));
    response.attachment(`${fileName(state)}${table ? `-${table}` : ''}.xlsx`).type(WORKBOOK_TYPE);
    return writeWorkbook(sheets);
  },
} satisfies Partial<Handlers>;

/** It goes in a header, and a tournament imported in format 1 may have a name of any length. */
export function fileName({ name, id }: Pick<State, 'name' | 'id'>): string {
  const words = name
    .slice(0, LIMITS.nameLength)
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu);
  return words?.join('-') ?? id;
}
