import type { PlayerId } from '../../../shared/types.ts';
import { readEntryList } from '../../files/entry-list.ts';
import { newPlayerToken, playerTokenKey } from '../../service/tournament-tokens.ts';
import { cancelBye, requestBye } from '../../tournament/decide/byes.ts';
import * as decide from '../../tournament/decide/entries.ts';
import type { Event } from '../../tournament/events.ts';
import { Refusal } from '../../tournament/refusal.ts';
import { findPlayer, playerOf } from '../../tournament/state.ts';
import { done, type Handlers } from './handler.ts';

const tokenIssued = (player: PlayerId): Event => ({ type: 'token-issued', player, replaces: true });

export const playerHandlers = {
  async addPlayer({ body }, { change }) {
    let id = '';
    await change((state) => {
      const known = decide.entered(state).get(decide.identityOf(body));
      if (known && known.name.toLowerCase() !== body.name.toLowerCase()) {
        const detail = `${known.name} is already entered with the FIDE id ${body.fideId}.`;
        throw new Refusal('already-entered', detail, { players: [known.id] });
      }
      id = known?.id ?? decide.nextId(state);
      return known ? [] : decide.admitPlayers(state, [body]);
    });
    return { id };
  },

  async register({ id: tournament, body }, { change, store, fingerprint }) {
    const key = fingerprint()?.replace(/^/, 'registration/');
    const answer = { id: '', token: '' };
    await change(async (state) => {
      const earlier = key && ((await store.record({ tournament }, key)) as PlayerId | null);
      const repeated = earlier ? findPlayer(state, earlier) : undefined;
      const events = repeated ? [tokenIssued(repeated.id)] : decide.register(state, body);
      const id = repeated?.id ?? decide.nextId(state);
      const { token, record } = newPlayerToken(id);
      Object.assign(answer, { id, token });
      return { events, records: key ? [record, { key, value: id }] : [record] };
    });
    return answer;
  },

  async issuePlayerToken({ player }, { change }) {
    const { token, record } = newPlayerToken(player);
    await change((state) => ({
      events: [tokenIssued(playerOf(state, player).id)],
      records: [record],
    }));
    return { id: player, token };
  },

  previewEntries({ body, query }, { state }) {
    const list = readEntryList(body, query);
    const known = decide.entered(state);
    const entries = list.entries.map((it) => ({
      ...it,
      alreadyEntered: known.has(decide.identityOf(it)),
    }));
    return { ...list, entries };
  },

  async importEntries({ body, query }, { change }) {
    const { entries, problems: rows } = readEntryList(body, query);
    if (rows.length > 0) {
      const more = rows.length > 1 ? ` There are ${rows.length} faults in all.` : '';
      throw new Refusal('bad-file', `Nobody was entered. ${rows[0].message}${more}`, { rows });
    }
    let added: PlayerId[] = [];
    await change((state) => {
      const known = decide.entered(state);
      const fresh = entries.flatMap(({ row: _, ...it }) =>
        known.has(decide.identityOf(it)) ? [] : it,
      );
      added = fresh.map((_, index) => decide.nextId(state, index));
      return decide.admitPlayers(state, fresh);
    });
    return { added, alreadyEntered: entries.length - added.length };
  },

  removePlayer: ({ id, player }, { change, members }) =>
    change(async (state) => ({
      events: decide.removePlayer(state, player),
      records: [
        { key: playerTokenKey(player), value: null },
        ...(await members.unlinking(id, player)),
      ],
    })).then(done),

  editPlayer: ({ player, body }, { change }) =>
    change((state) => decide.editPlayer(state, player, body)).then(done),
  checkIn: ({ player, body }, { change }) =>
    change((state) => decide.checkIn(state, body.present, [player])).then(done),
  checkInMany: ({ body }, { change }) =>
    change((state) => decide.checkIn(state, body.present, body.players)).then(done),
  withdraw: ({ player }, { change }) =>
    change((state) => decide.withdraw(state, player)).then(done),
  rejoin: ({ player }, { change }) => change((state) => decide.rejoin(state, player)).then(done),

  requestBye({ player, round, body: { kind, override = false } }, { change, actor }) {
    if (actor.role === 'player' && (kind === 'full' || override)) {
      throw new Refusal('forbidden', 'Only an arbiter can give a full point, or pass the limit.');
    }
    return change((state) => requestBye(state, { player, round, kind }, override)).then(done);
  },
  cancelBye: ({ player, round }, { change }) =>
    change((state) => cancelBye(state, player, round)).then(done),
} satisfies Partial<Handlers>;
