import type { Bracket, Candidate } from './bracket.ts';
import type { Participant } from './participant.ts';
import type { Strength } from './preference.ts';
import type { CriterionName } from './public-types.ts';

/** What each pair and each downfloater of a candidate costs. Less is better, and 0 is best. */
export interface Measure {
  pair?(higher: Participant, lower: Participant, bracket: Bracket): number;
  downfloater?(player: Participant, bracket: Bracket): number;
  /** Costs are compared as lists, the highest first, and not by their sum. */
  asList?: true;
  /** Set if it counts the pairs who want one colour this strongly: counting can bound those. */
  countsClashes?: Strength;
  appliesTo?(bracket: Bracket, downfloaters: number): boolean;
}

export type Criterion = CriterionName & Measure;

/** A criterion that rates a set of downfloaters by the best that the next bracket can then do. */
export type LookAhead = CriterionName & { following: Criterion[] };

/** A candidate's costs under one criterion: their sum alone, or all of them from the highest. */
export function costsOf(measure: Measure, candidate: Candidate, bracket: Bracket): number[] {
  const { pair, downfloater } = measure;
  if (measure.appliesTo?.(bracket, candidate.downfloaters.length) === false) return [];
  const costs = [
    pair ? candidate.pairs.map(([higher, lower]) => pair(higher, lower, bracket)) : [],
    downfloater ? candidate.downfloaters.map((player) => downfloater(player, bracket)) : [],
  ].flat();
  if (measure.asList) return costs.filter((cost) => cost > 0).sort((a, b) => b - a);
  return [costs.reduce((sum, cost) => sum + cost, 0)];
}

/** Compares costs one by one, from the first. What is missing counts as 0. */
export function compareCosts(a: number[], b: number[]): number {
  for (let index = 0; index < a.length || index < b.length; index++) {
    const difference = (a[index] ?? 0) - (b[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}
