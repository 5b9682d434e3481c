/** Each round is ranked once, and again only after a change that can move somebody in it. */
import { adjustmentAfter } from '../../../engine/points.ts';
import { annulledPlayers } from '../../../engine/round-robin/leavers.ts';
import type { Ranking } from '../../../engine/standings/ranking.ts';
import { rankingOf } from '../../../engine/standings/standings.ts';
import type { Steps } from '../../../engine/steps.ts';
import { isRoundRobin } from '../../../engine/tournament.ts';
import type { PlayerId, Standing } from '../../../shared/types.ts';
import { type Player, participants, type Round, roundOf, type State } from '../state.ts';
import { toEngine, toEngineInSteps } from '../to-engine.ts';
import { memoised } from './memoised.ts';

/** It holds every player's score sheet, so few are kept. */
export interface RoundRanking extends Omit<Ranking, 'rows'> {
  rows: Standing[];
  /** By pairing number. */
  ids: PlayerId[];
}

/** What a card shows of a round, by pairing number. It is small, and kept for every round. */
export interface Places {
  ranks: Uint16Array;
  points: Float64Array;
}

interface Ranked {
  /** What it was worked out from. */
  readonly basis: string;
  readonly rounds: Round[];
  ranking?: () => Steps<RoundRanking>;
  places?: Places;
  /** They outlast the ranking for as long as anyone, such as a watcher's room, holds them. */
  rows?: WeakRef<Standing[]>;
}

interface Kept {
  byRound: Ranked[];
  /** Beside the last round's ranking, that of the earlier round which was last asked for stays. */
  earlier?: number;
}

let rankingsMade = 0;

/** How often this process has ranked a round. */
export const countRankings = (): number => rankingsMade;

export function* rankingAfter(state: State, round: number): Steps<RoundRanking> {
  if (round < state.rounds.length) keptFor(state).earlier = round;
  return yield* complete(state, round, rankedAfter(state, round));
}

export function* rowsAfter(state: State, round: number): Steps<Standing[]> {
  return rankedAfter(state, round).rows?.deref() ?? (yield* rankingAfter(state, round)).rows;
}

export function* placesAfter(state: State, round: number): Steps<Places> {
  const ranked = rankedAfter(state, round);
  if (!ranked.places) yield* complete(state, round, ranked);
  return ranked.places as Places;
}

function* complete(state: State, round: number, ranked: Ranked): Steps<RoundRanking> {
  const { byRound, earlier } = keptFor(state);
  ranked.ranking ??= shared(rank(state, round, ranked));
  const { ranking } = ranked;
  byRound.forEach((other, at) => {
    if (at !== state.rounds.length && at !== earlier) other.ranking = undefined;
  });
  return yield* ranking();
}

function* rank(state: State, round: number, ranked: Ranked): Steps<RoundRanking> {
  rankingsMade++;
  const { tiebreaks } = state.settings;
  const { rows, ...details } = yield* rankingOf(yield* toEngineInSteps(state), {
    tiebreaks,
    round,
  });
  const players: Player[] = [];
  for (const player of state.players) players[player.number] = player;
  const places = {
    ranks: new Uint16Array(players.length),
    points: new Float64Array(players.length),
  };
  const standings = rows.map((row): Standing => {
    places.ranks[row.player] = row.rank;
    places.points[row.player] = row.points;
    const player = players[row.player];
    const adjustment = row.annulled ? 0 : adjustmentAfter(player, round);
    const standing = { ...row, player: player.id };
    return adjustment === 0 ? standing : { ...standing, adjustment };
  });
  ranked.places = places;
  const same = ranked.rows?.deref() ?? standings;
  ranked.rows = new WeakRef(same);
  return { ...details, rows: same, ids: players.map(({ id }) => id) };
}

/** Work that several may wait for at once. Whoever has the turn takes its next step. */
function shared<Result>(steps: Steps<Result>): () => Steps<Result> {
  let outcome: (() => Result) | undefined;
  return function* () {
    while (!outcome) {
      try {
        const step = steps.next();
        if (step.done) outcome = () => step.value;
      } catch (error) {
        outcome = () => {
          throw error;
        };
      }
      if (!outcome) yield;
    }
    return outcome();
  };
}

const kept = memoised((_anchor: object): Kept => ({ byRound: [] }));

/** Round 1's index of boards outlives every result, and leaves the memory with its tournament. */
function keptFor({ rounds }: State): Kept {
  return kept(rounds[0]?.boardByGame ?? rounds);
}

/** A version holds on to its own, since it may still be read when the next has been ranked. */
const lastRanked = memoised((state: State) => lookUp(state, state.rounds.length));

function rankedAfter(state: State, round: number): Ranked {
  if (round > 0) roundOf(state, round);
  return round === state.rounds.length ? lastRanked(state) : lookUp(state, round);
}

function lookUp(state: State, round: number): Ranked {
  const { byRound } = keptFor(state);
  const basis = basisOf(state);
  const isSame = ({ games, byes }: Round, at: number): boolean =>
    games === state.rounds[at].games && byes === state.rounds[at].byes;
  if (byRound[round]?.basis !== basis || !byRound[round].rounds.every(isSame)) {
    byRound[round] = { basis, rounds: state.rounds.slice(0, round) };
  }
  return byRound[round];
}

/** All that a ranking depends on, beside its rounds. A name or a withdrawal is not part of it. */
const basisOf = memoised((state: State): string => {
  const { system, rounds, tiebreaks } = state.settings;
  const annulled = isRoundRobin({ system }) ? [...annulledPlayers(toEngine(state))] : [];
  const rules = [system, state.openEnded || rounds, tiebreaks, state.pointSystem, annulled];
  return JSON.stringify(rules) + fieldBasis(state.players);
});

const fieldBasis = memoised((players: Player[]): string =>
  JSON.stringify(
    participants({ players }).map((it) => [it.id, it.number, it.rating, it.adjustments]),
  ),
);
