/** A tournament's settings, when it is created and later. */
import { isDeepStrictEqual } from 'node:util';
import { counted, listed } from '../../../engine/english.ts';
import { isAllowedIn, isRoundRobin, tiebreakName } from '../../../engine/vocabulary.ts';
import { roundSecondsFor } from '../../../shared/play.ts';
import type { NewTournament, SettingsChange } from '../../../shared/types.ts';
import type { Event } from '../log/events.ts';
import type { Settings } from '../log/values.ts';
import { Refusal } from '../refusal.ts';
import { defaultSettings } from '../settings.ts';
import type { State } from '../state.ts';
import { isOpenToEntries, statusChange } from './entries.ts';
import { formatOf, inSystem } from './format.ts';

export function create({ name, startsAt, ...chosen }: Omit<NewTournament, 'binding'>): Event[] {
  const defaults = defaultSettings(chosen.system);
  refuseUnsound(chosen, defaults, false);
  const settings = { ...defaults, ...impliedByClock(defaults, chosen), ...chosen };
  if (isRoundRobin(settings)) settings.points = { ...settings.points, pairingBye: 0 };
  const created: Event = { type: 'created', name, settings };
  return startsAt ? [created, { type: 'schedule-changed', change: { startsAt } }] : [created];
}

export function changeSettings(state: State, wanted: SettingsChange): Event[] {
  const { settings, rounds, players } = state;
  const current = chosenSoFar(state, wanted);
  const change: SettingsChange = Object.fromEntries(
    Object.entries({
      ...impliedBySystem(state, wanted),
      ...impliedByClock(settings, wanted),
      ...wanted,
    }).filter(([key, value]) => !isDeepStrictEqual(value, current[key as keyof SettingsChange])),
  );
  if (Object.keys(change).length === 0) return [];
  refuseUnsound(change, settings, state.virtualPoints !== null);
  if (change.rounds !== undefined && change.rounds < rounds.length) {
    const published = `The tournament already has ${counted(rounds.length, 'round')}`;
    throw new Refusal('conflict', `${published}. To have fewer, take the last one back first.`);
  }
  if (change.checkIn && rounds.length > 0) {
    throw new Refusal('conflict', 'Check-in is for round 1. Withdraw those who are not here.');
  }
  const changed: Event = { type: 'settings-changed', change };
  // To end check-in enters those who have not checked in, which takes a round left to pair.
  const after = { ...state, settings: { ...settings, ...change } };
  if (change.checkIn === undefined || (!change.checkIn && !isOpenToEntries(after)))
    return [changed];
  const [from, to] = change.checkIn
    ? (['active', 'expected'] as const)
    : (['expected', 'active'] as const);
  const concerned = players.filter(({ status }) => status === from);
  return [changed, ...statusChange(concerned, to)];
}

/** What a change is measured against. While a small field plays all-play-all, that is the plan. */
function chosenSoFar(state: State, wanted: SettingsChange): SettingsChange {
  const { name, settings, planned, openEnded } = state;
  const current = { ...settings, name, rounds: openEnded ? undefined : settings.rounds };
  if (!planned) return current;
  // Even the system that happens to be played becomes the organiser's choice by being named.
  if (wanted.system) return { ...current, system: undefined };
  const { rounds, pairingBye } = planned;
  const isPlannedBye = wanted.points?.pairingBye === pairingBye;
  return {
    ...current,
    rounds,
    ...(isPlannedBye && { points: { ...settings.points, pairingBye } }),
  };
}

/** Another system brings its own tie-breaks and its own worth of a bye. */
function impliedBySystem(state: State, { system, points }: SettingsChange): SettingsChange {
  const { settings, planned } = state;
  const plan = planned ?? formatOf(state);
  if (!system || (system === plan.system && !planned)) return {};
  const { win } = points ?? settings.points;
  const { rounds, tiebreaks, pairingBye } =
    system === plan.system ? plan : inSystem(plan, system, win);
  return {
    tiebreaks,
    points: { ...settings.points, pairingBye },
    ...(planned && { rounds: Math.max(rounds, state.rounds.length) }),
  };
}

/** The round length follows the clock for as long as nobody has chosen another. */
function impliedByClock(settings: Settings, { play }: SettingsChange): SettingsChange {
  const lengthFor = (clock: Settings['play']): number | null => clock && roundSecondsFor(clock);
  if (play === undefined || settings.roundSeconds !== lengthFor(settings.play)) return {};
  return { roundSeconds: lengthFor(play) };
}

function refuseUnsound(change: SettingsChange, settings: Settings, hasTable: boolean): void {
  const { points, acceleration, tiebreaks = [], system = settings.system } = change;
  const barred = tiebreaks.filter((code) => !isAllowedIn(system, code));
  if (barred.length > 0) {
    const names = listed(barred.map(tiebreakName));
    throw new Refusal('invalid', `A round robin can't use ${names}. Choose other tie-breaks.`);
  }
  if (
    points &&
    !(points.win > points.loss && points.win >= points.draw && points.draw >= points.loss)
  ) {
    throw new Refusal('invalid', 'A win must be worth more than a loss, with a draw in between.');
  }
  if (acceleration === 'table' && !hasTable) {
    throw new Refusal('invalid', 'Only a file can bring a table of virtual points. Choose Baku.');
  }
}
