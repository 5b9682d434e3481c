import { outcomeFor } from '../engine/board-result.ts';
import { adjustmentAfter, hundredths, pointsEarned, pointsFor } from '../engine/points.ts';
import { annulledPlayers } from '../engine/round-robin/leavers.ts';
import { type Colour, isRoundRobin, type Outcome, type PointSystem } from '../engine/vocabulary.ts';
import { parseResult, type Result } from './results.ts';
import type { Board, PlayerId, Round, Snapshot } from './types.ts';

/** What a board's result is worth to one side. A game without a result is worth nothing yet. */
export function pointsOf(result: Result | null, colour: Colour, points: PointSystem): number {
  return pointsEarned(outcomeFor(parseResult(result), colour), points);
}

/**
 * Every player's score in the standings after a round; by default, with every result so far.
 * @example scores(snapshot).get(player.id)
 */
export function scores(snapshot: Snapshot, afterRound = Infinity): Map<PlayerId, number> {
  return totals(snapshot, afterRound, pointsEarned);
}

/**
 * The scores by which a round is paired, without virtual points. An adjourned game is a draw here.
 * @example pairingScores(snapshot, 4).get(board.white) // what White brought to round 4
 */
export function pairingScores(snapshot: Snapshot, round: number): Map<PlayerId, number> {
  return totals(snapshot, round - 1, pointsFor);
}

function totals(
  snapshot: Snapshot,
  afterRound: number,
  worth: typeof pointsEarned,
): Map<PlayerId, number> {
  const { players, pointSystem, rounds } = snapshot;
  const annulled = annulledIn(snapshot);
  const counted = Math.min(afterRound, rounds.length);
  const sums = new Map(
    players.map((it) => [it.id, annulled.has(it.id) ? 0 : adjustmentAfter(it, counted)]),
  );
  const add = (player: PlayerId, outcome: Outcome): void => {
    sums.set(player, hundredths((sums.get(player) ?? 0) + worth(outcome, pointSystem)) / 100);
  };
  for (const { boards, byes } of rounds.slice(0, afterRound)) {
    for (const { white, black, result } of boards) {
      if (annulled.has(white) || annulled.has(black)) continue;
      add(white, outcomeFor(parseResult(result), 'white'));
      add(black, outcomeFor(parseResult(result), 'black'));
    }
    for (const { player, kind } of byes) {
      if (!annulled.has(player)) add(player, { kind: 'bye', bye: kind });
    }
  }
  return sums;
}

/** Those who left a round robin so early that their games count for nobody. */
function annulledIn({ players, rounds, settings }: Snapshot): Set<PlayerId> {
  if (!isRoundRobin(settings) || players.every(({ status }) => status === 'active'))
    return new Set();
  const entrants = players.map(({ id, number, status }) => ({
    number,
    withdrawn: status !== 'active',
    outcomes: rounds.map((round): Outcome => {
      const seat = seatOf(round, id);
      if (seat) return outcomeFor(parseResult(seat.board.result), seat.colour);
      return { kind: 'bye', bye: round.byes.find(({ player }) => player === id)?.kind ?? 'zero' };
    }),
  }));
  const numbers = annulledPlayers({ ...settings, players: entrants });
  return new Set(players.filter(({ number }) => numbers.has(number)).map(({ id }) => id));
}

export interface Seat {
  board: Board;
  colour: Colour;
  opponent: PlayerId;
}

/** Where a player sits in a round; null if they have no game in it. */
export function seatOf(round: Round, player: PlayerId): Seat | null {
  const board = round.boards.find(({ white, black }) => white === player || black === player);
  if (!board) return null;
  return board.white === player
    ? { board, colour: 'white', opponent: board.black }
    : { board, colour: 'black', opponent: board.white };
}

/** The boards that have no result. An adjourned game is not among them: it holds no round up. */
export function openBoards(round: Round | undefined): Board[] {
  return round?.boards.filter(({ result }) => result === null) ?? [];
}
