/** A player's round, as a crosstable and a card show it. */
import { outcomeFor } from '../../../engine/board-result.ts';
import { pointsEarned } from '../../../engine/points.ts';
import type { Steps } from '../../../engine/steps.ts';
import { sideOf } from '../../../shared/results.ts';
import type { Cell, PlayerId } from '../../../shared/types.ts';
import { type Player, playerOf, type Round, type State } from '../state.ts';

/** By pairing number: the board, or the place among the byes as a negative number. */
type Seats = Int16Array;

/** By the round's index of boards, which no result changes. */
const seated = new WeakMap<object, { players: Player[]; byes: Round['byes']; seats: Seats }>();

/** Gives a participant's cells of the first `rounds` rounds, at one lookup for each. */
export function* cellsAfter(state: State, rounds: number): Steps<(player: PlayerId) => Cell[]> {
  const columns: Seats[] = [];
  for (const round of state.rounds.slice(0, rounds)) columns.push(yield* seatsOf(state, round));
  return (player) => {
    const { number } = playerOf(state, player);
    return columns.map((seats, at) => cellOf(state, state.rounds[at], seats[number], player));
  };
}

function* seatsOf(state: State, { games, byes, boardByGame }: Round): Steps<Seats> {
  const { players } = state;
  const known = seated.get(boardByGame);
  if (known?.players === players && known.byes === byes) return known.seats;
  const seats = new Int16Array((players.at(-1)?.number ?? 0) + 1);
  for (const { board, white, black } of games) {
    seats[playerOf(state, white).number] = board;
    seats[playerOf(state, black).number] = board;
  }
  for (const [index, { player }] of byes.entries()) {
    seats[playerOf(state, player).number] = -1 - index;
  }
  seated.set(boardByGame, { players, byes, seats });
  yield;
  return seats;
}

function cellOf({ pointSystem }: State, round: Round, seat: number, player: PlayerId): Cell {
  if (seat <= 0) {
    const bye = round.byes[-1 - seat]?.kind ?? 'zero';
    return { kind: 'bye', bye, points: pointsEarned({ kind: 'bye', bye }, pointSystem) };
  }
  const { board, white, black, result } = round.games[seat - 1];
  const colour = white === player ? 'white' : 'black';
  return {
    kind: 'board',
    board,
    opponent: white === player ? black : white,
    colour,
    result: sideOf(result, colour),
    points: pointsEarned(outcomeFor(result, colour), pointSystem),
  };
}
