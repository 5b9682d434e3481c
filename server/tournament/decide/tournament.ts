/** Decisions about the tournament as a whole. Each gives no event if there is nothing to change. */
import { isDeepStrictEqual } from 'node:util';
import { LIMITS } from '../../../shared/limits.ts';
import type { ForbiddenGroup } from '../../../shared/types.ts';
import type { Event } from '../log/events.ts';
import { Refusal } from '../refusal.ts';
import { isFinal, nextRound, playerOf, refuseIfOver, type State } from '../state.ts';
import { refuseOpenBoards } from './rounds.ts';

export function announce(state: State, text: string | null): Event[] {
  return text === state.announcement ? [] : [{ type: 'announced', text }];
}

export function setForbidden(state: State, wanted: ForbiddenGroup[]): Event[] {
  const groups = wanted.map(({ players, firstRound, lastRound = LIMITS.rounds }) => {
    const ids = [...new Set(players)].map((id) => playerOf(state, id).id);
    const known = state.forbidden.find((group) => isDeepStrictEqual(group.players, ids));
    const first = firstRound ?? known?.firstRound ?? Math.min(nextRound(state), lastRound);
    if (ids.length < 2 || first > lastRound) {
      throw new Refusal('invalid', 'A forbidden group needs two players and at least one round.');
    }
    return { players: ids, firstRound: first, lastRound };
  });
  return isDeepStrictEqual(groups, state.forbidden) ? [] : [{ type: 'forbidden-set', groups }];
}

export function finish(state: State): Event[] {
  const { status, rounds } = state;
  if (status === 'finished') return [];
  refuseIfOver(state);
  if (rounds.length === 0) {
    throw new Refusal('conflict', 'No round has been played. Cancel the tournament instead.');
  }
  for (const round of rounds) {
    const unfinished = round.games.filter(({ result }) => !isFinal(result));
    refuseOpenBoards(`The tournament can't finish in round ${round.number}`, unfinished);
  }
  return [{ type: 'ended', as: 'finished' }];
}

export function cancel(state: State): Event[] {
  if (state.ended === 'cancelled') return [];
  refuseIfOver(state);
  return [{ type: 'ended', as: 'cancelled' }];
}

export function reopen(state: State): Event[] {
  if (state.ended) return [{ type: 'reopened' }];
  if (state.status !== 'finished') return [];
  const ways = 'Results can be corrected as it is; to play on, raise the number of rounds';
  throw new Refusal('conflict', `Every round has been played. ${ways}.`);
}
