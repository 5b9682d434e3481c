import type { Blossom } from './blossom.ts';
import { CheapestMatching } from './cheapest-matching.ts';
import type { Cost, HasEdge } from './graph.ts';
import { LargestMatching } from './largest-matching.ts';

/**
 * A set of perfect matchings, narrowed by one cost after another.
 *
 * By duality, the cheapest perfect matchings are exactly those that use only tight edges and
 * leave each blossom of positive dual by a single edge. Keeping those edges and blossoms keeps
 * the whole set, so that no cost ever has to be weighed against another.
 */
export class BestMatchings {
  /** One matching of the set. */
  readonly mate: Int32Array;
  readonly #neighbours: Uint16Array[];
  /** For each vertex, the blossoms round it that only one edge may leave, the outermost first. */
  #blossoms: Blossom[][];

  /** Every perfect matching of a graph of under 65,536 vertices, or null if there is none. */
  static of(size: number, hasEdge: HasEdge): BestMatchings | null {
    const matching = new LargestMatching(size, hasEdge).grow();
    return matching.unmatched().length > 0 ? null : new BestMatchings(matching.mate, hasEdge);
  }

  private constructor(mate: Int32Array, hasEdge: HasEdge) {
    const row = new Uint16Array(mate.length);
    this.mate = mate;
    this.#blossoms = Array.from(mate, () => []);
    this.#neighbours = Array.from(mate, (_, a) => {
      let degree = 0;
      for (let b = 0; b < mate.length; b++) if (a !== b && hasEdge(a, b)) row[degree++] = b;
      return row.slice(0, degree);
    });
  }

  /** Keeps the matchings whose costs have the least sum. */
  minimiseSum(cost: Cost): void {
    const current = this.#costsInUse(cost).reduce((sum, value) => sum + value, 0);
    if (current === 0) this.#keepEdges((a, b) => cost(a, b) === 0);
    else this.#solve(cost, current + 1);
  }

  /** Keeps the matchings whose costs, each listed from the highest down, compare lowest. */
  minimiseList(cost: Cost): void {
    for (let fixedFrom = Number.POSITIVE_INFINITY; fixedFrom > 0; ) {
      const ceiling = fixedFrom;
      const highest = Math.max(0, ...this.#costsInUse(cost).filter((value) => value < ceiling));
      this.#keepEdges((a, b) => {
        const value = cost(a, b);
        return value <= highest || value >= ceiling;
      });
      if (highest > 0) this.minimiseSum((a, b) => Number(cost(a, b) === highest));
      fixedFrom = highest;
    }
  }

  /** Keeps the matchings that give one vertex the mate of least cost. */
  minimiseAt(vertex: number, cost: (mate: number) => number): void {
    const neighbours = this.#neighbours[vertex];
    const least = neighbours.reduce((low, mate) => Math.min(low, cost(mate)), cost(neighbours[0]));
    const cheapest = neighbours.find((mate) => cost(mate) === least) ?? neighbours[0];
    const excess = (mate: number): number => cost(mate) - least;
    if (excess(this.mate[vertex]) > 0 && !this.#swapTo(vertex, cheapest)) {
      const costAtVertex: Cost = (a, b) =>
        a === vertex ? excess(b) : b === vertex ? excess(a) : 0;
      this.minimiseSum(costAtVertex);
    }
    const best = cost(this.mate[vertex]);
    for (const mate of this.#neighbours[vertex]) {
      if (cost(mate) !== best) this.#removeArc(mate, vertex);
    }
    this.#neighbours[vertex] = this.#neighbours[vertex].filter((mate) => cost(mate) === best);
  }

  /** Trades mates between two edges, if that stays in the set. It spares most full solves. */
  #swapTo(a: number, b: number): boolean {
    const { mate } = this;
    const [c, d] = [mate[a], mate[b]];
    const before = this.#blossomsCrossed(a, c) + this.#blossomsCrossed(b, d);
    const after = this.#blossomsCrossed(a, b) + this.#blossomsCrossed(c, d);
    if (after !== before || !this.#neighbours[c].includes(d)) return false;
    [mate[a], mate[b], mate[c], mate[d]] = [b, a, d, c];
    return true;
  }

  #solve(cost: Cost, penalty: number): void {
    const penalised: Cost = (a, b) => 2 * (cost(a, b) + penalty * this.#blossomsCrossed(a, b));
    const { potential, leaves } = new CheapestMatching(this.#neighbours, penalised, this.mate);
    const blossoms = leaves.map(blossomsAround);
    this.#keepEdges((a, b) => {
      let slack = penalised(a, b) - potential[a] - potential[b];
      const shared = sharedDepth(blossoms[a], blossoms[b]);
      for (let depth = 0; depth < shared; depth++) slack += 2 * blossoms[a][depth].dual;
      return slack === 0;
    });
    this.#blossoms = blossoms;
  }

  #blossomsCrossed(a: number, b: number): number {
    const blossoms = this.#blossoms;
    return blossoms[a].length + blossoms[b].length - 2 * sharedDepth(blossoms[a], blossoms[b]);
  }

  #costsInUse(cost: Cost): number[] {
    const costs: number[] = [];
    this.mate.forEach((b, a) => {
      if (a < b) costs.push(cost(a, b));
    });
    return costs;
  }

  #keepEdges(keeps: HasEdge): void {
    const all = this.#neighbours;
    for (let a = 0; a < all.length; a++) {
      const neighbours = all[a];
      let degree = 0;
      for (let index = 0; index < neighbours.length; index++) {
        if (keeps(a, neighbours[index])) neighbours[degree++] = neighbours[index];
      }
      if (degree < neighbours.length) all[a] = neighbours.subarray(0, degree);
    }
  }

  #removeArc(from: number, to: number): void {
    const neighbours = this.#neighbours[from];
    const index = neighbours.indexOf(to);
    this.#neighbours[from] = neighbours.copyWithin(index, index + 1).subarray(0, -1);
  }
}

function blossomsAround(leaf: Blossom): Blossom[] {
  const blossoms: Blossom[] = [];
  for (let blossom = leaf.parent; blossom; blossom = blossom.parent) {
    if (blossom.dual > 0) blossoms.push(blossom);
  }
  return blossoms.reverse();
}

function sharedDepth(a: Blossom[], b: Blossom[]): number {
  let depth = 0;
  while (depth < a.length && a[depth] === b[depth]) depth++;
  return depth;
}
