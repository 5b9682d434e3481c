import type { Answer } from '../../../shared/route-types.ts';
import { accountsIn, accountsNamed, withAccounts } from '../../integrations/lichess/accounts.ts';
import { readUpload } from '../../service/uploads.ts';
import { addAtDesk, editPlayers, nextPlayerId } from '../../tournament/decide/entries.ts';
import { matchList } from '../../tournament/decide/list-matching.ts';
import { Refusal } from '../../tournament/refusal.ts';
import type { Handlers } from './handler.ts';

type Imported = Answer<'importEntries'>;

export const entryListHandlers = {
  async previewEntries({ body, query }, { state, store }) {
    const list = await readUpload('readEntryList', body, query);
    const held = await accountsIn(store, state);
    const { matches, unlisted, warnings } = matchList(state, held, list.entries, query.namesakes);
    const entries = matches.map(({ entry, row, player, before }) => ({
      ...entry,
      row,
      alreadyEntered: player !== null,
      player,
      before,
    }));
    return { ...list, entries, unlisted, warnings: [...list.warnings, ...warnings] };
  },

  async importEntries({ id: tournament, body, query }, { change, store, fingerprint }) {
    const list = await readUpload('readEntryList', body, query);
    const rows = list.problems;
    if (rows.length > 0) {
      const more = rows.length > 1 ? ` There are ${rows.length} faults in all.` : '';
      throw new Refusal('bad-file', `Nobody was entered. ${rows[0].message}${more}`, { rows });
    }
    // A repeat finds its players entered, unless it calls them namesakes: then only its key tells.
    const key = query.namesakes?.length ? fingerprint()?.replace(/^/, 'namesake/') : undefined;
    let answer!: Imported;
    await change(async (state) => {
      const isRepeat = key && (await store.record({ tournament }, key));
      const namesakes = isRepeat ? [] : query.namesakes;
      const held = await accountsIn(store, state);
      const { matches, warnings } = matchList(state, held, list.entries, namesakes);
      const fresh = matches.filter(({ player }) => player === null).map(({ entry }) => entry);
      const changed = matches.flatMap(({ player: id, before, after }) =>
        id && Object.keys(after).length > 0
          ? { was: { id, ...before }, now: { id, ...after } }
          : [],
      );
      answer = {
        added: fresh.map((_, index) => nextPlayerId(state, index)),
        alreadyEntered: matches.length - fresh.length,
        changed: changed.map(({ was }) => was),
        warnings: [...list.warnings, ...warnings],
      };
      const edits = changed.map(({ now }) => now);
      const added = fresh.map((entry, index) => ({ ...entry, id: answer.added[index] }));
      const decision = {
        events: [...editPlayers(state, edits), ...addAtDesk(state, fresh)],
        records: key ? [{ key, value: true }] : [],
      };
      return withAccounts(store, state, decision, accountsNamed([...edits, ...added]));
    });
    return answer;
  },
} satisfies Partial<Handlers>;
