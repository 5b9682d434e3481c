/** A round of a round robin that has left its table: it pairs the games that are still owed. */
import { CheapestMatching } from '../matching/cheapest-matching.ts';
import type { Game } from './berger.ts';
import type { Meetings } from './meetings.ts';

/** `left` says, for each position, whether that player has left. Every pair meets `due` times. */
export function catchUpRound(meetings: Meetings, due: number, left: boolean[]): Game[] {
  const owed = meetings.counts.map((row, a) =>
    row.map((count, b) => (a === b ? 0 : Math.max(0, due - count))),
  );
  return owedPairs(owed, left).map(([a, b]) => withColours(meetings, a, b));
}

/**
 * In order of weight: as many games as can be, a game for those who are owed the most, games
 * between players who have not left, and a game for those who are owed more than others.
 */
function owedPairs(owed: number[][], left: boolean[]): [number, number][] {
  const totals = owed.map((row) => row.reduce((total, games) => total + games, 0));
  const most = Math.max(...totals);
  const size = owed.length + (owed.length % 2);
  const forfeitCost = size * most;
  const mostOwedCost = size * forfeitCost;
  const idleCost = size * mostOwedCost;
  // The matching is a perfect one, in which a pair that owes no game stands for two idle players.
  const idle = (player: number): number =>
    idleCost + (totals[player] === most ? mostOwedCost : 0) + (totals[player] ?? 0);
  const cost = (a: number, b: number): number => {
    if (!owed[a]?.[b]) return 2 * (idle(a) + idle(b));
    return left[a] || left[b] ? 2 * forfeitCost : 0;
  };
  const everyone = Uint16Array.from({ length: size }, (_, player) => player);
  const neighbours = Array.from(everyone, (player) => everyone.filter((other) => other !== player));
  const mate = Int32Array.from(everyone, (player) => player ^ 1);
  new CheapestMatching(neighbours, cost, mate);
  return [...mate.entries()].filter(([a, b]) => a < b && owed[a][b] > 0);
}

/** A return game has the colours changed. Otherwise White goes to whoever has had it less. */
function withColours({ lastColours, colours }: Meetings, a: number, b: number): Game {
  const last = lastColours[a][b];
  if (last) return last === 'white' ? [b, a] : [a, b];
  const lead = (player: number, games = 0): number =>
    colours[player].slice(-games).reduce((sum, colour) => sum + (colour === 'white' ? 1 : -1), 0);
  const difference = lead(a) - lead(b) || lead(a, 1) - lead(b, 1);
  return difference > 0 ? [b, a] : [a, b];
}
