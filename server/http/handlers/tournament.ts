import type { Summary } from '../../../shared/types.ts';
import { arbiterHashes, newArbiterToken } from '../../service/tournament-tokens.ts';
import { setSchedule } from '../../tournament/decide/schedule.ts';
import * as decide from '../../tournament/decide/settings.ts';
import { Refusal } from '../../tournament/refusal.ts';
import { type Context, done, type Handlers } from './handler.ts';

export const tournamentHandlers = {
  getServer: (_, { actor: { role }, demo }) => ({
    time: Date.now(),
    role: role === 'admin' || role === 'bot' ? role : null,
    demo: demo !== undefined,
  }),

  async listTournaments({ query: { shelf, ...page } }, { store, actor }) {
    if (shelf === 'unlisted' && actor.role !== 'admin') {
      const code = actor.role === 'visitor' ? 'unauthorised' : 'forbidden';
      throw new Refusal(code, 'Unlisted tournaments are listed only for the admin token.');
    }
    const { items, next } = await store.list(shelf, page);
    return { tournaments: items.map(({ summary }) => summary as Summary), next };
  },

  changeSettings: ({ body }, { change }) =>
    change((state) => decide.changeSettings(state, body)).then(done),
  setSchedule: ({ body }, { change }) =>
    change((state, now) => setSchedule(state, body, now)).then(done),
  announce: ({ body }, { change }) =>
    change((state) => decide.announce(state, body.text)).then(done),
  setForbidden: ({ body }, { change }) =>
    change((state) => decide.setForbidden(state, body.groups)).then(done),
  finish: (_, { change }) => change(decide.finish).then(done),
  cancel: (_, { change }) => change(decide.cancel).then(done),
  reopen: (_, { change }) => change(decide.reopen).then(done),
  issueArbiterToken: ({ id, body }, context) => issueArbiterToken(context, id, body.replace),

  async deleteTournament({ id }, { store, members, outbox }) {
    await members.release(id);
    await store.remove(id);
    await outbox.erase(id);
  },
} satisfies Partial<Handlers>;

export async function issueArbiterToken(
  { tournaments, store, actor }: Context,
  id: string,
  replaces: boolean,
): Promise<{ arbiterToken: string }> {
  let arbiterToken = '';
  await tournaments.change(id, actor, async () => {
    const { token, record } = newArbiterToken(replaces ? [] : await arbiterHashes(store, id));
    arbiterToken = token;
    return { events: [{ type: 'token-issued', player: null, replaces }], records: [record] };
  });
  return { arbiterToken };
}
