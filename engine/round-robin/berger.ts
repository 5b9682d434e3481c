/** The Berger tables (C.05, Annex 1). A player's position is their place in the field, from 0. */
import { roundRobinLength } from '../tournament.ts';

/** Two positions. */
export type Game = [white: number, black: number];

/**
 * A round's games in board order. Every second cycle has the colours changed. With `swapLastTwo`,
 * the cycle before it plays its last two rounds in reverse order, so that nobody has one colour
 * three times running.
 */
export function bergerRound(size: number, round: number, swapLastTwo: boolean): Game[] {
  const length = roundRobinLength(size);
  if (length === 0) return [];
  const index = (round - 1) % length;
  if (Math.floor((round - 1) / length) % 2 === 1) {
    return tableRound(length, index, size).map(([white, black]) => [black, white]);
  }
  const isSwapped = swapLastTwo && length > 1 && index >= length - 2;
  return tableRound(length, isSwapped ? 2 * length - 3 - index : index, size);
}

/** All but the last position stand in a circle, and pair off around the one who meets the last. */
function tableRound(circle: number, index: number, size: number): Game[] {
  const boards = (circle + 1) / 2;
  const pivot = (index * boards) % circle;
  const games: Game[] = [];
  if (size > circle) games.push(index % 2 === 0 ? [pivot, circle] : [circle, pivot]);
  for (let step = 1; step < boards; step++) {
    games.push([(pivot + step) % circle, (pivot - step + circle) % circle]);
  }
  return games;
}
