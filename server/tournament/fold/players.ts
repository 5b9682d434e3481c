import { withAdjustment } from '../../../engine/points.ts';
import type { PlayerEvent } from '../log/events.ts';
import type { Person, PlayerId } from '../log/values.ts';
import { type Player, type PrivateDetails, playerOf, type State } from '../state.ts';
import { type ByeEvent, withLateEntryByes, withoutByesOf } from './byes.ts';
import { type Folds, type Step, withLinks } from './folds.ts';

export function splitPerson<T extends Person>(
  person: T,
): [Omit<T, keyof PrivateDetails>, PrivateDetails] {
  const { fideId, birthDate, sex, ...shown } = person;
  return [shown, { fideId, birthDate, sex }];
}

export const playerFolds: Folds<Exclude<PlayerEvent, ByeEvent>> = {
  'players-added'(state, { players, status }, step) {
    const details = step.copies.map(state.details);
    const roster = step.copies.roster(state.players);
    const added = players.map(splitPerson).map(([shown, hidden]) => {
      details.set(shown.id, hidden);
      return { ...shown, number: 0, status };
    });
    roster.insert(added);
    const playerIdsGiven = state.playerIdsGiven + added.length;
    const next = { ...state, details, playerIdsGiven, players: roster.players };
    return withLateEntryByes(next, step, added);
  },

  'players-edited'(state, { edits }, { copies }) {
    const details = copies.map(state.details);
    const roster = copies.roster(state.players);
    const editOf = new Map(edits.map((edit) => [edit.player, edit]));
    const moved: Player[] = [];
    for (const before of roster.find(editOf.keys())) {
      const edit = editOf.get(before.id);
      const hiddenBefore = details.get(before.id) as PrivateDetails;
      const [player, hidden] = splitPerson({ ...before, ...hiddenBefore, ...edit?.change });
      details.set(player.id, hidden);
      if (edit?.renumber) moved.push(player);
      else roster.replace(player);
    }
    roster.move(moved);
    return { ...state, details, players: roster.players };
  },

  'players-removed'(state, { players: ids }, step) {
    const removed = new Set(ids);
    const stays = (id: PlayerId): boolean => !removed.has(id);
    const forbidden = state.forbidden
      .map((group) => ({ ...group, players: group.players.filter(stays) }))
      .filter((group) => group.players.length > 1);
    const lastInGroupA = lastInGroupAWho(stays, state, step);
    const details = step.copies.map(state.details);
    for (const id of ids) details.delete(id);
    const roster = step.copies.roster(state.players);
    roster.remove(roster.find(ids));
    const next = { ...state, details, forbidden, lastInGroupA, players: roster.players };
    return Object.keys(state.links).reduce(
      (it, integration) => withLinks(it, step, integration, ids, false),
      withoutByesOf(next, step, ids),
    );
  },

  'status-changed'(state, { players: ids, status }, step) {
    const roster = step.copies.roster(state.players);
    const moved: Player[] = [];
    for (const player of roster.find(ids)) {
      // To check in or out moves a player in the ranking; any other change leaves them in place.
      if ([player.status, status].includes('expected')) moved.push({ ...player, status });
      else roster.replace({ ...player, status });
    }
    roster.move(moved);
    return withLateEntryByes({ ...state, players: roster.players }, step, moved);
  },

  'link-changed': (state, { integration, player, linked }, step) =>
    withLinks(state, step, integration, [player], linked),

  'points-adjusted'(state, { player: id, adjustment }, { copies }) {
    const player = playerOf(state, id);
    const adjustments = withAdjustment(player.adjustments ?? [], adjustment);
    const roster = copies.roster(state.players);
    roster.replace({ ...player, adjustments });
    return { ...state, players: roster.players };
  },
};

function lastInGroupAWho(
  stays: (id: PlayerId) => boolean,
  { players, lastInGroupA }: State,
  { copies }: Step,
): PlayerId | null {
  if (lastInGroupA === null || stays(lastInGroupA)) return lastInGroupA;
  copies.flush();
  const groupA = players.slice(0, players.findIndex(({ id }) => id === lastInGroupA) + 1);
  return groupA.findLast(({ id }) => stays(id))?.id ?? null;
}
