/** Runs in a worker thread. */
import {
  type Explanation,
  NoLegalPairingError,
  type Pairing,
  type Tournament,
} from '../../engine/index.ts';
import { systemOf } from '../../engine/systems.ts';

export type Job =
  | { kind: 'pair'; tournament: Tournament; round: number }
  | { kind: 'explain'; tournament: Tournament; round: number; players: number[] };

/** An error loses its class and its fields on the way out of a thread, so it goes as data. */
export type JobResult =
  { done: Pairing | Explanation } | { deadEnd: Pick<NoLegalPairingError, 'players' | 'causes'> };

export default function work(job: Job): JobResult {
  const { tournament, round } = job;
  const system = systemOf(tournament);
  try {
    if (job.kind === 'pair') return { done: system.pair(tournament, { round }) };
    return { done: system.explain(tournament, { round, players: job.players }) };
  } catch (error) {
    if (!(error instanceof NoLegalPairingError)) throw error;
    return { deadEnd: { players: error.players, causes: error.causes } };
  }
}
