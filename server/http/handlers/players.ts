import type { PlayerId } from '../../../shared/types.ts';
import { readEntryList } from '../../files/entry-list.ts';
import { soleToken, tokenErasures } from '../../service/tournament-tokens.ts';
import { cancelBye, requestBye } from '../../tournament/decide/byes.ts';
import * as decide from '../../tournament/decide/entries.ts';
import { entrantFinder, isSameName } from '../../tournament/decide/identity.ts';
import { forfeitOnLeaving } from '../../tournament/decide/reports.ts';
import { Refusal } from '../../tournament/refusal.ts';
import { findPlayer } from '../../tournament/state.ts';
import { done, type Handlers } from './handler.ts';
import { tokenReplaced } from './tokens.ts';

export const playerHandlers = {
  async addPlayer({ body }, { change }) {
    let id = '';
    await change((state) => {
      const known = entrantFinder(state)(body);
      const isRepeat = known && isSameName(known.name, body.name);
      id = isRepeat ? known.id : decide.nextPlayerId(state);
      return isRepeat ? [] : decide.addAtDesk(state, [body]);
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

  previewEntries({ body, query }, { state }) {
    const list = readEntryList(body, query);
    const findEntrant = entrantFinder(state);
    const entries = list.entries.map((it) => ({
      ...it,
      alreadyEntered: findEntrant(it) !== undefined,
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
      const findEntrant = entrantFinder(state);
      const fresh = entries.flatMap(({ row: _, ...it }) => (findEntrant(it) ? [] : it));
      added = fresh.map((_, index) => decide.nextPlayerId(state, index));
      return decide.addAtDesk(state, fresh);
    });
    return { added, alreadyEntered: entries.length - added.length };
  },

  removePlayer: ({ player }, { change }) =>
    change((state) => ({
      events: decide.removePlayer(state, player),
      records: tokenErasures({ role: 'player', player }),
    })).then(done),

  editPlayer: ({ player, body }, { change }) =>
    change((state) => decide.editPlayer(state, player, body)).then(done),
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
      throw new Refusal('forbidden', 'Only an arbiter can give a full point, or pass the limit.');
    }
    return change((state) => requestBye(state, { player, round, kind }, override)).then(done);
  },
  cancelBye: ({ player, round }, { change }) =>
    change((state) => cancelBye(state, player, round)).then(done),
} satisfies Partial<Handlers>;
