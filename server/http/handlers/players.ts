import type { PlayerId } from '../../../shared/types.ts';
import { soleToken, tokenErasures } from '../../service/tournament-tokens.ts';
import type { Decision } from '../../service/tournaments.ts';
import { adjustPoints } from '../../tournament/decide/adjustments.ts';
import { cancelBye, requestBye } from '../../tournament/decide/byes.ts';
import * as decide from '../../tournament/decide/entries.ts';
import { entrantFinder, isSameName } from '../../tournament/decide/identity.ts';
import { forfeitOnLeaving } from '../../tournament/decide/reports.ts';
import { Refusal } from '../../tournament/refusal.ts';
import { findPlayer, type State } from '../../tournament/state.ts';
import { done, type Handlers } from './handler.ts';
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
      return { events: decide.addAtDesk(state, [body]), records: key ? [{ key, value: id }] : [] };
    });
    return { id };
  },

  async register({ id: tournament, body }, { change, store, fingerprint }) {
    const key = fingerprint()?.replace(/^/, 'registration/');
    const answer = { id: '', token: '' };
    await change(async (state) => {
      const earlier = key && ((await store.record({ tournament }, key)) as PlayerId | null);
      const repeated = earlier ? findPlayer(state, earlier) : undefined;
      const holder = {
        role: 'player',
        player: repeated?.id ?? decide.nextPlayerId(state),
      } as const;
      const events = repeated ? [tokenReplaced(holder)] : decide.register(state, body);
      const { token, records } = soleToken(holder);
      Object.assign(answer, { id: holder.player, token });
      return { events, records: key ? [...records, { key, value: holder.player }] : records };
    });
    return answer;
  },

  changePlayers: ({ body }, { change }) => change((state) => changePlayers(state, body)).then(done),
  removePlayer: ({ player }, { change }) =>
    change((state) => changePlayers(state, { edit: [], remove: [player] })).then(done),
  editPlayer: ({ player: id, body }, { change }) =>
    change((state) => decide.editPlayers(state, [{ ...body, id }])).then(done),
  checkIn: ({ player, body }, { change }) =>
    change((state) => decide.checkIn(state, body.present, [player])).then(done),
  checkInMany: ({ body }, { change }) =>
    change((state) => decide.checkIn(state, body.present, body.players)).then(done),
  withdraw: ({ player, query }, { change }) =>
    change((state, now) => [
      ...decide.withdraw(state, player),
      ...(query.forfeit === 'true' ? forfeitOnLeaving(state, player, now) : []),
    ]).then(done),
  rejoin: ({ player }, { change }) => change((state) => decide.rejoin(state, player)).then(done),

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
  state: State,
  { edit, remove }: { edit: decide.PlayerEdit[]; remove: PlayerId[] },
): Decision {
  return {
    events: [...decide.editPlayers(state, edit), ...decide.removePlayers(state, remove)],
    records: remove.flatMap((player) => tokenErasures({ role: 'player', player })),
  };
}
