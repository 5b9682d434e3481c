import type { TiebreakCode } from './codes.ts';
import { directEncounter } from './direct-encounter.ts';
import { koya } from './koya.ts';
import { averageOfBuchholz, buchholz, foreBuchholz, sonnebornBerger } from './opponents-scores.ts';
import {
  gamesWithBlack,
  gamesWon,
  gamesWonWithBlack,
  ownPoints,
  pairingNumber,
  progressiveScores,
  roundsElected,
  standardPoints,
  wins,
} from './own-record.ts';
import { averageRating, ownRating, performanceRating } from './ratings.ts';
import type { Tiebreak } from './shares.ts';

/** FIDE's tie-break regulations (C.07, from March 2026). A new code needs a name in `codes.ts`. */
export const TIEBREAKS: Record<TiebreakCode, Tiebreak> = {
  DE: directEncounter,
  BH: buchholz(),
  'BH/C1': buchholz(1),
  'BH/C2': buchholz(2),
  'BH/M1': buchholz(1, 1),
  'BH/M2': buchholz(2, 2),
  SB: sonnebornBerger(),
  'SB/C1': sonnebornBerger(1),
  'SB/C2': sonnebornBerger(2),
  FB: foreBuchholz(),
  'FB/C1': foreBuchholz(1),
  'FB/C2': foreBuchholz(2),
  AOB: averageOfBuchholz,
  PS: progressiveScores(),
  'PS/C1': progressiveScores(1),
  'PS/C2': progressiveScores(2),
  WIN: wins,
  WON: gamesWon,
  BPG: gamesWithBlack,
  BWG: gamesWonWithBlack,
  REP: roundsElected,
  ARO: averageRating(),
  'ARO/C1': averageRating(1),
  'ARO/C2': averageRating(2),
  TPR: performanceRating,
  STD: standardPoints,
  TPN: pairingNumber,
  RTNG: ownRating,
  KS: koya(),
  'KS/L+1': koya(1),
  'KS/L+2': koya(2),
  'KS/L-1': koya(-1),
  'KS/L-2': koya(-2),
  PTS: ownPoints,
};
