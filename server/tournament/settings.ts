import { systemOf } from '../../engine/systems.ts';
import {
  DEFAULT_RULES,
  DEFAULT_SYSTEM,
  isRoundRobin,
  type SystemName,
} from '../../engine/vocabulary.ts';
import type { Settings } from './log/values.ts';

/** The log holds a new tournament's settings in full, so a change here alters no stored one. */
export function defaultSettings(system: SystemName = DEFAULT_SYSTEM): Settings {
  const isSwiss = !isRoundRobin({ system });
  return {
    system,
    smallField: 'keep',
    rounds: 1,
    rules: DEFAULT_RULES,
    tiebreaks: [...systemOf({ system }).defaultTiebreaks],
    points: { win: 1, draw: 0.5, loss: 0, pairingBye: isSwiss ? 1 : 0 },
    acceleration: 'none',
    initialColour: null,
    separateClubs: false,
    byeLimit: 1,
    lateEntryBye: 'zero',
    withdrawAbsent: isSwiss,
    checkIn: false,
    registration: false,
    playersReport: false,
    playersAskByes: false,
    playersWithdraw: false,
    unlisted: false,
    details: {},
    automatic: false,
    breakSeconds: 60,
    waitForDeadline: false,
    roundSeconds: null,
    reminderSeconds: 300,
    confirmSeconds: 300,
    noShowSeconds: 0,
    callSeconds: 0,
    atDeadEnd: 'wait',
    atDeadline: 'double-forfeit',
    play: null,
    barMarked: false,
    requireProof: false,
    moveDelaySeconds: 0,
  };
}

/** Settings are in seconds, which may have fractions; times are in whole milliseconds. */
export function addSeconds(time: number, seconds: number): number {
  return time + Math.round(seconds * 1000);
}
