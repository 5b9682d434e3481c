import type { BestMatchings } from '../matching/best-matchings.ts';
import { type Bracket, type Candidate, candidateFrom, playersOf } from './bracket.ts';
import type { Participant } from './participant.ts';

/** Of equally good candidates, the first that section D (article 4 in 2026) would generate. */
export function firstInOrder(matchings: BestMatchings, bracket: Bracket): Candidate {
  const { mate } = matchings;
  const players = playersOf(bracket);
  const size = players.length;
  const vertexOf = new Map(players.map((player, vertex) => [player, vertex]));
  const vertices = (some: Participant[]): number[] =>
    some.flatMap((player) => vertexOf.get(player) ?? []);
  const subgroups = bracket.round.edition.subgroups(bracket);

  const movedDown = vertices(subgroups.pairedFirst);
  firstMovedDownSet(matchings, movedDown, size);
  const s1 = movedDown.filter((vertex) => mate[vertex] < size);
  firstTransposition(matchings, s1);

  const paired = new Set(s1.flatMap((vertex) => [vertex, mate[vertex]]));
  const remainder = vertices(subgroups.remainder).filter((vertex) => !paired.has(vertex));
  firstExchange(matchings, remainder, size);
  firstTransposition(
    matchings,
    remainder.filter((vertex) => vertex < mate[vertex] && mate[vertex] < size),
  );
  return candidateFrom(players, mate);
}

/** D.1: each player of S1 in turn takes the highest opponent that is left. */
export function firstTransposition(matchings: BestMatchings, s1: number[]): void {
  for (const vertex of s1) matchings.minimiseAt(vertex, (opponent) => opponent);
}

/** D.3: as many moved-down players as can be paired, and the highest of them. */
function firstMovedDownSet(matchings: BestMatchings, movedDown: number[], size: number): void {
  if (movedDown.length === 0) return;
  const isMovedDown = new Set(movedDown);
  matchings.minimiseSum((a, b) =>
    Number(Math.max(a, b) >= size && isMovedDown.has(Math.min(a, b))),
  );
  for (const vertex of movedDown) matchings.minimiseAt(vertex, (mate) => Number(mate >= size));
}

/**
 * D.2. A candidate first appears under the exchange that puts the higher player of each of its
 * pairs in S1, so the order of exchanges can be read off the pairs.
 */
function firstExchange(matchings: BestMatchings, remainder: number[], size: number): void {
  const { mate } = matchings;
  const leads = (vertex: number, opponent: number): boolean => vertex < opponent && opponent < size;
  const pairs = remainder.filter((vertex) => leads(vertex, mate[vertex])).length;
  const [s1, s2] = [remainder.slice(0, pairs), remainder.slice(pairs)];
  const sequenceNumber = new Int32Array(mate.length);
  remainder.forEach((vertex, index) => {
    sequenceNumber[vertex] = index + 1;
  });
  /** How far from the border of S1 and S2 a player is exchanged, or 0 for one who stays. */
  const distance = (vertex: number, opponent: number): number => {
    const number = sequenceNumber[vertex];
    if (number === 0 || leads(vertex, opponent) === number <= pairs) return 0;
    return number <= pairs ? pairs + 1 - number : number - pairs;
  };
  const isExchanged = (vertex: number): boolean => distance(vertex, mate[vertex]) > 0;

  // The fewest players, then the smallest difference between their numbers.
  matchings.minimiseSum((a, b) => Math.sign(distance(a, b)) + Math.sign(distance(b, a)));
  const exchanged = s1.filter(isExchanged).length;
  if (exchanged === 0) return;
  matchings.minimiseSum((a, b) => distance(a, b) + distance(b, a));
  // Then the lowest players out of S1, then the highest out of S2.
  for (const subgroup of [s1.toReversed(), s2]) {
    for (let index = 0, found = 0; found < exchanged; index++) {
      const vertex = subgroup[index];
      matchings.minimiseAt(vertex, (opponent) => Number(distance(vertex, opponent) === 0));
      if (isExchanged(vertex)) found++;
    }
  }
}
