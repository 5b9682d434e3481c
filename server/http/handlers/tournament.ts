import type { Summary } from '../../../shared/types.ts';
import { accountsIn } from '../../integrations/lichess/accounts.ts';
import { barMarked } from '../../tournament/decide/accounts.ts';
import { setSchedule } from '../../tournament/decide/schedule.ts';
import { changeSettings } from '../../tournament/decide/settings.ts';
import * as decide from '../../tournament/decide/tournament.ts';
import { Refusal } from '../../tournament/refusal.ts';
import { done, type Handlers } from './handler.ts';

export const tournamentHandlers = {
  getServer: (_, { actor: { role }, demo, proofs }) => ({
    time: Date.now(),
    role: role === 'integration' ? 'bot' : role === 'admin' ? role : null,
    demo: demo !== undefined,
    proofs: proofs.areOffered,
  }),

  async listTournaments({ query: { shelf, ...page } }, { store, actor }) {
    if (shelf === 'unlisted' && actor.role !== 'admin') {
      const code = actor.role === 'visitor' ? 'unauthorised' : 'forbidden';
      throw new Refusal(code, 'Unlisted tournaments are listed only for the admin token.');
    }
    const { items, next } = await store.list(shelf, page);
    return { tournaments: items.map(({ summary }) => summary as Summary), next };
  },

  changeSettings({ body }, { change, store, proofs }) {
    if (body.requireProof) proofs.refuseUnlessOffered();
    return change(async (state) => {
      const startsToBar = body.barMarked && !state.settings.barMarked;
      const barred = startsToBar ? barMarked(state, await accountsIn(store, state)) : [];
      return [...changeSettings(state, body), ...barred];
    }).then(done);
  },

  setSchedule: ({ body }, { change }) =>
    change((state, now) => setSchedule(state, body, now)).then(done),
  announce: ({ body }, { change }) =>
    change((state) => decide.announce(state, body.text)).then(done),
  setForbidden: ({ body }, { change }) =>
    change((state) => decide.setForbidden(state, body.groups)).then(done),
  finish: (_, { change }) => change(decide.finish).then(done),
  cancel: (_, { change }) => change(decide.cancel).then(done),
  reopen: (_, { change }) => change(decide.reopen).then(done),

  async deleteTournament({ id }, { state, store, integrations, outbox, games }) {
    for (const integration of integrations) await integration.beforeDelete(id, store);
    await store.remove(id);
    for (const { name } of integrations) await outbox.erase(name, id);
    await games.erase(state);
  },
} satisfies Partial<Handlers>;
