/** The system and the number of rounds, where they follow from the number of players. */
import { isDeepStrictEqual } from 'node:util';
import { roundsToComplete } from '../../../engine/round-robin/index.ts';
import {
  cyclesOf,
  isRoundRobin,
  roundRobinLength,
  type SystemName,
  tiebreaksForSystem,
} from '../../../engine/vocabulary.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { isSmallField, smallFieldFormat } from '../../../shared/small-field.ts';
import { foldEvent } from '../fold/fold.ts';
import type { Event } from '../log/events.ts';
import type { Format } from '../log/values.ts';
import { PairingRefusal } from '../pairing-refusal.ts';
import { fieldOf, nextRound, type State, wasPaired } from '../state.ts';
import { toEngine } from '../to-engine.ts';

/** The state in which the next round is paired, and the events that lead to it. */
export function withFormatFitted(state: State): { state: State; events: Event[] } {
  const events = state.rounds.length === 0 ? fitFormat(state) : [];
  const entry = { at: 0, by: { role: 'schedule' } } as const;
  return { state: events.reduce((it, event) => foldEvent(it, event, entry), state), events };
}

/** What follows from a command that changes the field or the plan of a round robin under way. */
export function refitFormat(before: State, state: State): Event[] {
  const hasBegun = before.rounds.length > 0;
  if (state.ended || !(state.planned || (hasBegun && isRoundRobin(state.settings)))) return [];
  const hasChanged =
    before.settings.system !== state.settings.system ||
    before.settings.smallField !== state.settings.smallField ||
    before.planned !== state.planned ||
    (state.planned !== null && state.rounds.length < before.rounds.length) ||
    (before.players !== state.players && fieldOf(before).length !== fieldOf(state).length);
  return hasChanged ? fitFormat(state) : [];
}

export function formatOf({ settings }: State): Format {
  const { system, rounds, tiebreaks, points } = settings;
  return { system, rounds, tiebreaks, pairingBye: points.pairingBye };
}

/** In a round robin nobody needs a point for sitting out, since everyone does so equally often. */
export function inSystem(format: Format, system: SystemName, win: number): Format {
  const tiebreaks = tiebreaksForSystem(format.tiebreaks, format.system, system);
  return { ...format, system, tiebreaks, pairingBye: isRoundRobin({ system }) ? 0 : win };
}

function fitFormat(state: State): Event[] {
  const current = formatOf(state);
  const plan = state.planned ?? current;
  if (fieldOf(state).length < 2) return [];
  const format = isRoundRobin(plan) ? wholeTable(state, plan) : forField(state, plan);
  const planned = format.system === plan.system ? null : plan;
  const isSame = isDeepStrictEqual([format, planned], [current, state.planned]);
  return isSame ? [] : [{ type: 'format-fitted', format, planned }];
}

/** A round robin that the organiser chose is played to its end. A file may plan more cycles. */
function wholeTable(state: State, plan: Format): Format {
  const players = fieldOf(state).length;
  const isPossible = roundRobinLength(players, cyclesOf(plan)) <= LIMITS.rounds;
  const rounds = isPossible ? roundsNeeded(state, plan.system) : Infinity;
  if (rounds > LIMITS.rounds) {
    throw new PairingRefusal(state, { code: 'too-many-players', round: nextRound(state), players });
  }
  return { ...plan, rounds: state.plainCycles ? Math.max(rounds, plan.rounds) : rounds };
}

/** What a Swiss becomes with the players who came. */
function forField(state: State, plan: Format): Format {
  const { rounds, settings } = state;
  const field = fieldOf(state);
  const isSmall = isSmallField(field.length, plan.rounds);
  const as = (system: SystemName, rounds: number): Format => ({
    ...inSystem(plan, system, settings.points.win),
    rounds,
  });
  if (rounds.length === 0) {
    if (!isSmall || settings.smallField === 'keep') return plan;
    const format = smallFieldFormat(field.length, plan.rounds);
    return as(format.system, format.rounds);
  }
  const hasLatecomer = field.some(({ id }) => !rounds.some((round) => wasPaired(round, id)));
  const least = rounds.length + (hasLatecomer ? 1 : 0);
  if (!isSmall) return { ...plan, rounds: Math.max(plan.rounds, least) };
  const most = Math.max(plan.rounds, roundRobinLength(field.length), least);
  if (field.length === 2) return as(smallFieldFormat(2, most).system, most);
  for (const system of ['double-round-robin', 'round-robin'] as const) {
    const needed = roundsNeeded(state, system);
    if (needed <= most) return as(system, needed);
  }
  // Not every game fits into the evening, so a round without one is worth a bye again.
  return { ...as('round-robin', most), pairingBye: plan.pairingBye };
}

function roundsNeeded(state: State, system: SystemName): number {
  return roundsToComplete(toEngine({ ...state, settings: { ...state.settings, system } }));
}
