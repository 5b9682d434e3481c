export { bakuGroupSize, virtualPoints } from './acceleration.ts';
export { NoLegalPairingError } from './dutch/no-legal-pairing.ts';
export { byInitialOrder } from './initial-order.ts';
export { type BasicPoints, pointSystem, STANDARD_POINTS, scoreAfter } from './points.ts';
export { playersIn, recordedPairs, roundsPaired } from './rounds.ts';
export { MAX_TRF_BYTES, type ParsedTrf, parseTrf } from './trf/parse.ts';
export { TrfError, type TrfProblem } from './trf/problems.ts';
export * from './vocabulary.ts';
