import { isRoundRobin } from '../../../engine/vocabulary.ts';
import { LIMITS } from '../../../shared/limits.ts';
import type { EventOf } from '../log/events.ts';
import type { Bye, PlayerId, RequestedBye } from '../log/values.ts';
import type { Player, Round, State } from '../state.ts';
import { type Folds, type Step, withRound } from './folds.ts';

export type ByeEvent = EventOf<'bye-requested' | 'bye-cancelled' | 'bye-corrected'>;
type Request = Pick<RequestedBye, 'player' | 'round'>;

const requestKey = ({ player, round }: Request): string => `${player} ${round}`;

export const byeFolds: Folds<ByeEvent> = {
  'bye-requested': (state, { bye }, step) => withRequests(state, step, [bye], bye),
  'bye-cancelled': (state, bye, step) => withRequests(state, step, [bye]),

  // As a request too, it counts towards the limit, and holds if the round is taken back.
  'bye-corrected'(state, { bye }, step) {
    const { player, kind, round } = bye;
    const corrected = withByes(state.rounds[round - 1], step, (byes) => {
      const index = byes.findLastIndex((it) => it.player === player);
      if (index >= 0) byes[index] = { player, kind };
    });
    return withRequests(withRound(state, round, corrected), step, [bye], bye);
  },
};

export function withRequests(
  state: State,
  { copies }: Step,
  dropped: Request[],
  added?: RequestedBye,
): State {
  const requestedByes = copies.keyed<RequestedBye>(state.requestedByes, requestKey, (requests) => {
    for (const request of dropped) requests.delete(requestKey(request));
    if (added) requests.set(requestKey(added), added);
  });
  return { ...state, requestedByes };
}

/** They are given once, on joining the participants: to leave and come back earns nothing. */
export function withLateEntryByes(state: State, step: Step, entrants: Player[]): State {
  const { rounds, settings } = state;
  const joining = entrants.filter(({ status }) => status !== 'expected');
  if (joining.length === 0) return state;
  // In a round robin the missed games are made up, so they earn nothing either.
  const earned = isRoundRobin(settings) ? 'zero' : settings.lateEntryBye;
  const give = (byes: Bye[]): void => {
    for (const { id, status } of joining) {
      byes.push({ player: id, kind: status === 'active' ? earned : 'zero' });
    }
  };
  return { ...state, rounds: rounds.map((round) => withByes(round, step, give)) };
}

/** Neither those that they had, nor those that they asked for. */
export function withoutByesOf(state: State, step: Step, players: PlayerId[]): State {
  const removed = new Set(players);
  const rounds = state.rounds.map((round) => ({
    ...round,
    byes: round.byes.filter(({ player }) => !removed.has(player)),
  }));
  const requestedByes = step.copies.keyed<RequestedBye>(state.requestedByes, requestKey, (all) => {
    for (let round = 1; round <= LIMITS.rounds && all.size > 0; round++) {
      for (const player of players) all.delete(requestKey({ player, round }));
    }
  });
  return { ...state, rounds, requestedByes };
}

function withByes(round: Round, { copies }: Step, change: (byes: Bye[]) => void): Round {
  const byes = copies.list(round.byes);
  change(byes);
  return { ...round, byes };
}
