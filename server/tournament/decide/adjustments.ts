/** Penalty and bonus points. Like a corrected result, they change no pairing that was made. */
import { counted } from '../../../engine/english.ts';
import type { AdjustmentChange } from '../../../shared/types.ts';
import type { Event } from '../log/events.ts';
import type { PlayerId } from '../log/values.ts';
import { Refusal } from '../refusal.ts';
import { playerOf, refuseIfOver, type State } from '../state.ts';

export function adjustPoints(
  state: State,
  player: PlayerId,
  { round, points, reason }: AdjustmentChange,
): Event[] {
  const held = playerOf(state, player).adjustments?.find((it) => it.round === round);
  if ((held?.points ?? 0) === points) return [];
  if (state.ended === 'cancelled') refuseIfOver(state);
  if (round > state.settings.rounds && !held) {
    const size = counted(state.settings.rounds, 'round');
    throw new Refusal('not-found', `There is no round ${round}: the tournament has ${size}.`);
  }
  return [
    { type: 'points-adjusted', player, adjustment: { round, points }, reason: reason ?? null },
  ];
}
