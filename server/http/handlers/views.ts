import { LIMITS } from '../../../shared/limits.ts';
import { CSV_TYPE, csvInSteps } from '../../files/csv.ts';
import { type Sheet, WORKBOOK_TYPE, workbookInSteps } from '../../files/write-workbook.ts';
import { accountOf, accountsView } from '../../integrations/lichess/accounts.ts';
import type { View } from '../../service/view-cache.ts';
import type { State } from '../../tournament/state.ts';
import { deskOf, playerView } from '../../tournament/views/desk.ts';
import {
  cardJson,
  crosstableJson,
  type Pieces,
  snapshotJson,
  standingsJson,
} from '../../tournament/views/json.ts';
import { TABLES } from '../../tournament/views/tables.ts';
import { trfOf } from '../../tournament/views/trf.ts';
import { isArbiter } from '../rights.ts';
import { ViewAnswer } from '../send-view.ts';
import type { Handlers } from './handler.ts';

const SHEETS = ['standings', 'crosstable', 'pairings', 'players'] as const;

export const viewHandlers = {
  getTournament: () => json('snapshot', [], snapshotJson),
  getDesk: async (_, { state, store }) => ({
    ...deskOf(state),
    ...(await accountsView(store, state)),
  }),
  getStandings: ({ query: { round } }) =>
    json('standings', [round], (state) => standingsJson(state, round)),
  getCrosstable: ({ query: { round } }) =>
    json('crosstable', [round], (state) => crosstableJson(state, round)),
  getPlayerCard: ({ player, query: { round } }) =>
    json('card', [player, round], (state) => cardJson(state, player, round)),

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

  exportTrf({ query: { format } }, { state, actor }) {
    const isPrivate = isArbiter(actor, state);
    return new ViewAnswer(
      { kind: 'trf', key: [format], make: (latest) => trfOf(latest, format, isPrivate) },
      { type: 'text/plain', fileName: `${fileName(state)}.trf`, isPrivate },
    );
  },

  exportCsv({ query: { table, round, delimiter } }, { state, actor }) {
    const isPrivate = isArbiter(actor, state);
    function* make(latest: State): Pieces {
      return yield* csvInSteps(yield* TABLES[table](latest, { round, isPrivate }), { delimiter });
    }
    return new ViewAnswer(
      { kind: 'csv', key: [table, round, delimiter], make },
      { type: CSV_TYPE, fileName: `${fileName(state)}-${table}.csv`, isPrivate },
    );
  },

  exportWorkbook({ query: { table, round } }, { state, actor }) {
    const isPrivate = isArbiter(actor, state);
    function* make(latest: State): Pieces {
      const sheets: Sheet[] = [];
      for (const name of table ? [table] : SHEETS) {
        const rows = yield* TABLES[name](latest, { round, isPrivate });
        sheets.push({ name: name.replace(/^./, (letter) => letter.toUpperCase()), rows });
      }
      return yield* workbookInSteps(sheets);
    }
    const name = `${fileName(state)}${table ? `-${table}` : ''}.xlsx`;
    return new ViewAnswer(
      { kind: 'workbook', key: [table, round], make },
      { type: WORKBOOK_TYPE, fileName: name, isPrivate },
    );
  },
} satisfies Partial<Handlers>;

function json(kind: View['kind'], key: View['key'], make: View['make']): ViewAnswer {
  return new ViewAnswer({ kind, key, make }, { type: 'application/json' });
}

/** It goes in a header, and a tournament imported in format 1 may have a name of any length. */
export function fileName({ name, id }: Pick<State, 'name' | 'id'>): string {
  const words = name
    .slice(0, LIMITS.nameLength)
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu);
  return words?.join('-') ?? id;
}
