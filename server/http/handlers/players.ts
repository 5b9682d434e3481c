import type { PlayerId } from '../../../shared/types.ts';
import {
  accountOf,
  accountsNamed,
  type GivenAccount,
  ratingOf,
  takeRatings,
  withAccounts,
} from '../../integrations/lichess/accounts.ts';
import { checkAccount } from '../../integrations/lichess/checks.ts';
import { soleToken, tokenErasures } from '../../service/tournament-tokens.ts';
import { refuseIfBarred, refuseUnfitAccount } from '../../tournament/decide/accounts.ts';
import { adjustPoints } from '../../tournament/decide/adjustments.ts';
import { cancelBye, requestBye } from '../../tournament/decide/byes.ts';
import * as decide from '../../tournament/decide/entries.ts';
import { entrantFinder, isSameName } from '../../tournament/decide/identity.ts';
import { forfeitOnLeaving } from '../../tournament/decide/reports.ts';
import { Refusal } from '../../tournament/refusal.ts';
import { findPlayer } from '../../tournament/state.ts';
import { done, type Handlers, type TournamentContext } from './handler.ts';
import { tokenReplaced } from './tokens.ts';

export const playerHandlers = {
  async addPlayer({ id: tournament, body, query }, { change, store, fingerprint }) {
    const isNamesake = query.namesake === 'true';
    // Only its key tells a repeat of this request from one more namesake.
    const key = isNamesake ? fingerprint()?.replace(/^/, 'namesake/') : undefined;
    let id = '';
    await change(async (state) => {
      const earlier = key && ((await store.record({ tournament }, key)) as PlayerId | null);
      const known = isNamesake ? findPlayer(state, earlier || '') : entrantFinder(state)(body);
      const isRepeat = known && isSameName(known.name, body.name);
      id = isRepeat ? known.id : decide.nextPlayerId(state);
      if (isRepeat) return [];
      const events = decide.addAtDesk(state, [body]);
      const records = key ? [{ key, value: id }] : [];
      return withAccounts(store, state, { events, records }, accountsNamed([{ ...body, id }]));
    });
    return { id };
  },

  async register({ id: tournament, body, query }, context) {
    const { change, store, fingerprint } = context;
    // Lichess is not asked on behalf of someone who can't enter anyway.
    const given = context.state.settings.registration ? { name: body.lichess, ...query } : {};
    const account = await accountGiven(context, given);
    const key = fingerprint()?.replace(/^/, 'registration/');
    const answer = { id: '', token: '' };
    await change(async (state) => {
      const earlier = key && ((await store.record({ tournament }, key)) as PlayerId | null);
      const repeated = earlier ? findPlayer(state, earlier) : undefined;
      const holder = {
        role: 'player',
        player: repeated?.id ?? decide.nextPlayerId(state),
      } as const;
      const entry = { ...body, rating: body.rating ?? ratingOf(state, account) };
      const events = repeated ? [tokenReplaced(holder)] : decide.register(state, entry);
      if (!repeated) refuseUnfitAccount(state, account);
      const { token, records } = soleToken(holder);
      Object.assign(answer, { id: holder.player, token });
      const decision = {
        events,
        records: key ? [...records, { key, value: holder.player }] : records,
      };
      return withAccounts(store, state, decision, new Map(account && [[holder.player, account]]));
    });
    return answer;
  },

  async setAccount({ player, body }, context) {
    const { change, store, actor } = context;
    const account = await accountGiven(context, body);
    const wanted = new Map([[player, account]]);
    return change((state) => {
      if (actor.role === 'player' && account) refuseUnfitAccount(state, account);
      return withAccounts(store, state, { events: takeRatings(state, wanted) }, wanted);
    }).then(done);
  },
  startProof: async (_, { proofs, state }) => ({ url: await proofs.start(state) }),

  changePlayers: ({ body }, context) => changePlayers(context, body),
  removePlayer: ({ player }, context) => changePlayers(context, { edit: [], remove: [player] }),
  editPlayer: ({ player: id, body }, context) =>
    changePlayers(context, { edit: [{ ...body, id }], remove: [] }),
  checkIn: ({ player, body }, { change }) =>
    change((state) => decide.checkIn(state, body.present, [player])).then(done),
  checkInMany: ({ body }, { change }) =>
    change((state) => decide.checkIn(state, body.present, body.players)).then(done),
  withdraw: ({ player, query }, { change }) =>
    change((state, now) => [
      ...decide.withdraw(state, player),
      ...(query.forfeit === 'true' ? forfeitOnLeaving(state, player, now) : []),
    ]).then(done),
  rejoin: ({ player }, { change, store, actor }) =>
    change(async (state) => {
      if (actor.role === 'player') refuseIfBarred(state, await accountOf(store, state, player));
      return decide.rejoin(state, player);
    }).then(done),

  requestBye({ player, round, body: { kind, override = false } }, { change, actor }) {
    if (actor.role === 'player' && (kind === 'full' || override)) {
      throw new Refusal(
        'forbidden',
        'Only an arbiter can give a full point, pass the limit or change a paired round.',
      );
    }
    return change((state) => requestBye(state, { player, round, kind }, override)).then(done);
  },
  cancelBye: ({ player, round }, { change }) =>
    change((state) => cancelBye(state, player, round)).then(done),
  adjustPoints: ({ player, body }, { change }) =>
    change((state) => adjustPoints(state, player, body)).then(done),
} satisfies Partial<Handlers>;

function changePlayers(
  { change, store }: TournamentContext,
  { edit, remove }: { edit: decide.PlayerEdit[]; remove: PlayerId[] },
): Promise<{ seq: number }> {
  // The account of a player who is removed is free for another in the same step.
  const freed = edit.some(({ lichess }) => lichess)
    ? remove.map((id) => ({ id, lichess: null }))
    : [];
  const accounts = accountsNamed([...edit.filter(({ id }) => !remove.includes(id)), ...freed]);
  return change((state) => {
    const events = [...decide.editPlayers(state, edit), ...decide.removePlayers(state, remove)];
    const records = remove.flatMap((player) => tokenErasures({ role: 'player', player }));
    return withAccounts(store, state, { events, records }, accounts);
  }).then(done);
}

async function accountGiven(
  { store, state, proofs }: TournamentContext,
  { name, proof }: { name?: string | null; proof?: string },
): Promise<GivenAccount | null> {
  if (proof) return proofs.accountOf(state, proof);
  return name ? checkAccount(store, state, name) : null;
}
