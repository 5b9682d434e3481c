import { counted } from '../engine/english.ts';
import { isRoundRobin } from '../engine/vocabulary.ts';
import { isForfeit } from './results.ts';
import { openBoards } from './scores.ts';
import type { Round, Snapshot } from './types.ts';

export function isOver({ status }: Pick<Snapshot, 'status'>): boolean {
  return status === 'finished' || status === 'cancelled';
}

type Progress = Pick<Snapshot, 'status' | 'settings'> & { rounds: readonly unknown[] };

/** Whether a round is still to be paired. */
export function hasRoundsLeft(tournament: Progress): boolean {
  return !isOver(tournament) && tournament.rounds.length < tournament.settings.rounds;
}

/**
 * Entries close when a Swiss's last round is paired, or a round robin's first. A Swiss that a small
 * field has turned into a round robin takes them for as long as it would have.
 */
export function takesEntries(tournament: Progress & Pick<Snapshot, 'plannedRounds'>): boolean {
  const { settings, rounds, plannedRounds } = tournament;
  if (isOver(tournament)) return false;
  if (plannedRounds === null && isRoundRobin(settings)) return rounds.length === 0;
  return rounds.length < Math.max(settings.rounds, plannedRounds ?? 0);
}

/** @example formatName(snapshot) // 'Swiss', 'All-play-all', 'Double all-play-all' or 'Match' */
export function formatName({ settings, rounds }: Pick<Snapshot, 'settings' | 'rounds'>): string {
  if (!isRoundRobin(settings)) return 'Swiss';
  const { boards = [], byes = [] } = rounds.at(-1) ?? {};
  const isPair = boards.length === 1 && byes.length === 0;
  if (isPair) return 'Match';
  return settings.system === 'round-robin' ? 'All-play-all' : 'Double all-play-all';
}

/** Whether a round's games are known to have started. A forfeit can be entered before they do. */
export function hasBegun(round: Round): boolean {
  const isPlayed = round.boards.some(({ result }) => result !== null && !isForfeit(result));
  return isPlayed || openBoards(round).length === 0;
}

/** How far a round has got: "37 of 161 results in". */
export function roundProgress(round: Round): string {
  const boards = round.boards.length;
  const open = openBoards(round).length;
  if (open === 0) return 'all results in';
  if (open === boards) return `${counted(boards, 'board')} paired`;
  return `${boards - open} of ${boards} results in`;
}

/** Where a tournament stands: "Round 9 of 9 · 37 of 161 results in". */
export function tournamentProgress(snapshot: Snapshot): string {
  const { status, rounds, settings } = snapshot;
  const last = rounds.at(-1);
  if (status === 'cancelled') return 'Cancelled';
  if (status === 'finished') return `Finished after ${counted(rounds.length, 'round')}`;
  if (!last && isRoundRobin(settings)) return `Not started · ${formatName(snapshot)}`;
  if (!last) return `Not started · ${counted(settings.rounds, 'round')}`;
  return `Round ${last.round} of ${settings.rounds} · ${roundProgress(last)}`;
}
