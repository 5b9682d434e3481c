import { pointSystem } from '../points.ts';
import type { ByeKind, Tournament } from '../tournament.ts';
import type { Assignment } from './adjustments.ts';
import type { Diagnostics } from './problems.ts';
import { isBlankBye, type PlayerLine } from './read-player.ts';
import type { RoundRobinType } from './round-robin.ts';

/** A file while it is being read: the tournament so far, and what is decided only at the end. */
export interface ParseState {
  tournament: Tournament;
  diagnostics: Diagnostics;
  /** By pairing number, in the order of the file. */
  players: Map<number, PlayerLine>;
  statedPlayers: number | null;
  ranksByPosition: boolean;
  /** Which worths the file gave, by the codes of record XXS. */
  statedPointCodes: Set<string>;
  /** What records 092 and 192 say: null is a Swiss, and 192 decides if it is there. */
  describedType: RoundRobinType | null;
  encodedType?: RoundRobinType | null;
  hasTeams: boolean;
  /** Whether record 212 has given the tie-breaks, which overrules record 202. */
  hasRankingOrder: boolean;
  baku: boolean;
  virtualPoints: Record<number, number[]>;
  /** How many virtual points the ranges of record 250 have set, to bound the work. */
  virtualPointsSet: number;
  /** The players whom record XXZ keeps out of the coming round. */
  absent: Set<number>;
  /** The records 299 that are no part of the point system. */
  assignments: Assignment[];
}

export function initialState(diagnostics: Diagnostics): ParseState {
  return {
    tournament: {
      name: '',
      details: {},
      rounds: null,
      rules: null,
      initialColour: null,
      points: pointSystem({ win: 1, draw: 0.5, loss: 0 }),
      acceleration: null,
      forbidden: [],
      tiebreaks: [],
      players: [],
    },
    diagnostics,
    players: new Map(),
    statedPlayers: null,
    ranksByPosition: false,
    statedPointCodes: new Set(),
    describedType: null,
    hasTeams: false,
    hasRankingOrder: false,
    baku: false,
    virtualPoints: {},
    virtualPointsSet: 0,
    absent: new Set(),
    assignments: [],
  };
}

/** Gives the player a bye, and returns false if the round holds something else already. */
export function addBye(player: number, round: number, bye: ByeKind, state: ParseState): boolean {
  const entry = state.players.get(player) as PlayerLine;
  const { outcomes } = entry.player;
  while (outcomes.length < round) outcomes.push(null);
  const held = outcomes[round - 1];
  if (held && !isBlankBye(entry, round)) return held.kind === 'bye' && held.bye === bye;
  outcomes[round - 1] = { kind: 'bye', bye };
  entry.statedByes = (entry.statedByes ?? new Set()).add(round);
  return true;
}
