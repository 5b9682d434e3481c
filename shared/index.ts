/** `upfloat/client`. It loads neither zod nor the pairing engine. */
export { adjustmentName, counted, listed, plural } from '../engine/english.ts';
export { hasVisibleText } from '../engine/plain-text.ts';
export {
  type ByeKind,
  type Colour,
  DEFAULT_TIEBREAKS,
  isRoundRobin,
  type PointSystem,
  RULES,
  type Rules,
  roundRobinLength,
  SYSTEMS,
  type SystemName,
  TIEBREAK_CODES,
  TITLES,
  type TiebreakCode,
  type Title,
  tiebreakName,
  tiebreaksAllowed,
} from '../engine/vocabulary.ts';
export { type Api, ApiError, type ApiOptions, createApi } from './api.ts';
export { cellsOf } from './cells.ts';
export { type Client, createClient } from './client.ts';
export { ENCODINGS, type Encoding } from './encodings.ts';
export { isFramable } from './framing.ts';
export { LIMITS } from './limits.ts';
export type { Live, Watcher, WatchStatus } from './live.ts';
export type { ViewWatcher } from './live-views.ts';
export {
  formatClock,
  MAX_CLOCK,
  PART_MINUTES,
  roundSecondsFor,
  SITE_NAMES,
  SPEEDS,
  type Speed,
  speedOf,
} from './play.ts';
export {
  formatName,
  hasBegun,
  hasRoundsLeft,
  isOver,
  roundProgress,
  takesEntries,
  tournamentProgress,
} from './progress.ts';
export type { ProofOutcome } from './proof-outcomes.ts';
export {
  formatPoints,
  formatResult,
  isForfeit,
  RESULTS,
  type Result,
  type SideResult,
  sideResult,
} from './results.ts';
export type { Answer, Input } from './route-types.ts';
export { openBoards, pairingScores, pointsOf, type Seat, scores, seatOf } from './scores.ts';
export { isSmallField, smallFieldFormat } from './small-field.ts';
export type { CatchUpEvents, ClientEvents, GamesRequest, Move, ServerEvents } from './socket.ts';
export { applyStandingsChange, type StandingsChange } from './standings-change.ts';
export type * from './types.ts';
export { applyUpdate } from './updates.ts';
