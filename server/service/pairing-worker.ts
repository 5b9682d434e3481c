/** Runs in a worker thread. */
import {
  type Explanation,
  explain,
  NoLegalPairingError,
  type Pairing,
  pair,
  type Tournament,
} from '../../engine/index.ts';

export type Job =
  | { kind: 'pair'; tournament: Tournament; round: number }
  | { kind: 'explain'; tournament: Tournament; round: number; players: number[] };

/** An error loses its class and its fields on the way out of a thread, so it goes as data. */
export type Verdict =
  { done: Pairing | Explanation } | { deadEnd: Pick<NoLegalPairingError, 'message' | 'players'> };

export default function work(job: Job): Verdict {
  const { tournament, round } = job;
  try {
    if (job.kind === 'pair') return { done: pair(tournament, { round }) };
    return { done: explain(tournament, { round, players: job.players }) };
  } catch (error) {
    if (!(error instanceof NoLegalPairingError)) throw error;
    return { deadEnd: { message: error.message, players: error.players } };
  }
}
