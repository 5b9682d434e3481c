import { counted } from '../../../engine/english.ts';
import { isRoundRobin } from '../../../engine/vocabulary.ts';
import type { Event } from '../log/events.ts';
import type { PlayerId, RequestedBye } from '../log/values.ts';
import { Refusal } from '../refusal.ts';
import { gameOfPlayer, nextRound, playerOf, refuseIfOver, roundOf, type State } from '../state.ts';

const isLimited = (kind?: RequestedBye['kind']): boolean => kind === 'half' || kind === 'full';

/** How many more half- or full-point byes a player may ask for. */
export function byesLeft({ requestedByes, settings }: State, id: PlayerId): number {
  const { byeLimit, rounds } = settings;
  if (isRoundRobin(settings)) return 0;
  const taken = requestedByes.filter(
    ({ player, kind, round }) => player === id && isLimited(kind) && round <= rounds,
  );
  return Math.max(0, byeLimit - taken.length);
}

/** With an arbiter's `override`, it may pass the limit, or correct a round that is paired. */
export function requestBye(state: State, bye: RequestedBye, override: boolean): Event[] {
  if (override && bye.round < nextRound(state)) return correctBye(state, bye);
  const { name, status } = playerOf(state, bye.player);
  const earlier = requestFor(state, bye.player, bye.round);
  if (earlier?.kind === bye.kind) return [];
  refuseUnlessAhead(state, bye.round);
  if (status === 'withdrawn' || status === 'absent') {
    throw new Refusal('conflict', `${name} has withdrawn, and must return to take a bye.`);
  }
  if (isRoundRobin(state.settings) && isLimited(bye.kind)) {
    const cause = 'In a round robin, to sit a round out forfeits its game';
    throw new Refusal('conflict', `${cause}, so only a zero-point bye is possible.`);
  }
  const isOneMore = isLimited(bye.kind) && !isLimited(earlier?.kind);
  const overLimit = isOneMore && byesLeft(state, bye.player) === 0;
  if (overLimit && !override) {
    const limit = `This tournament allows ${counted(state.settings.byeLimit, 'bye')}`;
    const detail = `${limit} with points, and ${name} has none left. A zero-point bye is possible.`;
    throw new Refusal('bye-limit', detail, { players: [bye.player] });
  }
  return [{ type: 'bye-requested', bye, overLimit }];
}

/** Like a corrected result (C.04.2, 4.3), it changes a score and no pairing that was made. */
function correctBye(state: State, bye: RequestedBye): Event[] {
  const { name } = playerOf(state, bye.player);
  const round = roundOf(state, bye.round);
  const held = round.byes.find(({ player }) => player === bye.player);
  if (held?.kind === bye.kind) return [];
  if (state.ended === 'cancelled') refuseIfOver(state);
  const instead = 'To change their score, give penalty or bonus points.';
  if (gameOfPlayer(round, bye.player)) {
    throw new Refusal(
      'conflict',
      `${name} has a game in round ${bye.round}. Correct its result instead.`,
    );
  }
  if (!held) {
    throw new Refusal('conflict', `${name} must check in before they can be given a bye.`);
  }
  if (isRoundRobin(state.settings)) {
    throw new Refusal('conflict', `A round robin has no byes to correct. ${instead}`);
  }
  if (held.kind === 'pairing') {
    const cause = `${name} had the pairing bye, which is part of the pairing of round ${bye.round}`;
    throw new Refusal('conflict', `${cause}. ${instead}`);
  }
  return [{ type: 'bye-corrected', bye }];
}

export function cancelBye(state: State, player: PlayerId, round: number): Event[] {
  if (!requestFor(state, playerOf(state, player).id, round)) return [];
  refuseUnlessAhead(state, round);
  return [{ type: 'bye-cancelled', player, round }];
}

function requestFor(state: State, player: PlayerId, round: number): RequestedBye | undefined {
  return state.requestedByes.find((bye) => bye.player === player && bye.round === round);
}

function refuseUnlessAhead(state: State, round: number): void {
  refuseIfOver(state);
  const { rounds } = state.settings;
  if (round > rounds) {
    const size = counted(rounds, 'round');
    throw new Refusal('not-found', `There is no round ${round}: the tournament has ${size}.`);
  }
  if (round < nextRound(state)) {
    const cause = `Round ${round} is already paired`;
    throw new Refusal('conflict', `${cause}, so only an arbiter’s override can change its byes.`);
  }
}
