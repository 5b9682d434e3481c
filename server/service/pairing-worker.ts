/** Runs in a worker thread. */
import { LRUCache } from 'lru-cache';
import { explainer } from '../../engine/dutch/explanation/explain.ts';
import {
  type Explanation,
  NoLegalPairingError,
  type Pairing,
  type Tournament,
} from '../../engine/index.ts';
import { systemOf } from '../../engine/systems.ts';
import { isRoundRobin } from '../../engine/vocabulary.ts';

/** `key` names a round of one state. Its tournament need come only when the thread lacks it. */
export type Job =
  | { kind: 'pair'; tournament: Tournament; round: number }
  | { kind: 'explain'; key: string; tournament?: Tournament; round: number; players: number[] };

/** An error loses its class and its fields on the way out of a thread, so it goes as data. */
export type JobResult =
  | { done: Pairing | Explanation }
  | { deadEnd: Pick<NoLegalPairingError, 'players' | 'causes'> }
  | { needsTournament: true };

type Solved = (players: number[]) => JobResult;

/** In rows of a table: a player's round. A larger round than this is kept alone. */
const MAX_ROWS = 100_000;
const ROWS_PER_ROUND = 200;
const solvedRounds = new LRUCache<string, Solved>({ maxSize: MAX_ROWS });

/** Its answer shows that the thread has started. */
export function ready(): void {}

export default function work(job: Job): JobResult {
  const { round } = job;
  if (job.kind === 'pair') {
    const { tournament } = job;
    try {
      return { done: systemOf(tournament).pair(tournament, { round }) };
    } catch (error) {
      return deadEndOf(error);
    }
  }
  const { key, tournament, players } = job;
  if (tournament) {
    const size = Math.min(ROWS_PER_ROUND + tournament.players.length * round, MAX_ROWS);
    solvedRounds.set(key, solve(tournament, round), { size });
  }
  return solvedRounds.get(key)?.(players) ?? { needsTournament: true };
}

function solve(tournament: Tournament, round: number): Solved {
  try {
    const explain = isRoundRobin(tournament)
      ? (players: number[]) => systemOf(tournament).explain(tournament, { round, players })
      : explainer(tournament, { round });
    return (players) => ({ done: explain(players) });
  } catch (error) {
    const deadEnd = deadEndOf(error);
    return () => deadEnd;
  }
}

function deadEndOf(error: unknown): JobResult {
  if (!(error instanceof NoLegalPairingError)) throw error;
  return { deadEnd: { players: error.players, causes: error.causes } };
}
