import { counted } from '../engine/english.ts';
import { isForfeit } from './results.ts';
import { openBoards } from './scores.ts';
import type { Round, Snapshot } from './types.ts';

export function isOver({ status }: Pick<Snapshot, 'status'>): boolean {
  return status === 'finished' || status === 'cancelled';
}

/** Whether a round is still to be paired. Entries close with the pairing of the last one. */
export function hasRoundsLeft(
  tournament: Pick<Snapshot, 'status' | 'settings'> & { rounds: readonly unknown[] },
): boolean {
  return !isOver(tournament) && tournament.rounds.length < tournament.settings.rounds;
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
export function tournamentProgress({ status, rounds, settings }: Snapshot): string {
  const last = rounds.at(-1);
  if (status === 'cancelled') return 'Cancelled';
  if (status === 'finished') return `Finished after ${counted(rounds.length, 'round')}`;
  if (!last) return `Not started · ${counted(settings.rounds, 'round')}`;
  return `Round ${last.round} of ${settings.rounds} · ${roundProgress(last)}`;
}
