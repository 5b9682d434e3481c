import { DEFAULT_RULES, DEFAULT_TIEBREAKS } from '../../engine/vocabulary.ts';
import type { Settings } from '../../shared/types.ts';

/** The log holds a new tournament's settings in full, so a change here alters no stored one. */
export const DEFAULT_SETTINGS: Settings = {
  rounds: 1,
  rules: DEFAULT_RULES,
  tiebreaks: [...DEFAULT_TIEBREAKS],
  points: { win: 1, draw: 0.5, loss: 0, pairingBye: 1 },
  acceleration: 'none',
  initialColour: null,
  separateClubs: false,
  byeLimit: 1,
  lateEntryBye: 'zero',
  withdrawAbsent: true,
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
  atDeadline: 'double-forfeit',
};
