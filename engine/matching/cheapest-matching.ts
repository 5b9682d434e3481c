import { type Blossom, blossomOf, childHolding, rebase, singleVertex } from './blossom.ts';
import { type Cost, type Edge, NONE, UNMATCHED } from './graph.ts';

/**
 * The perfect matching of least cost, by Edmonds' primal-dual method with one tree at a time.
 * Costs must be even, which keeps every dual a whole number.
 */
export class CheapestMatching {
  /** For each vertex, its own dual plus those of the blossoms that hold it. */
  readonly potential: Float64Array;
  readonly leaves: Blossom[];
  readonly #neighbours: Uint16Array[];
  readonly #cost: Cost;
  readonly #mate: Int32Array;
  readonly #top: Blossom[];
  /** Each vertex's edge of least slack to an outer vertex of another blossom, and its cost. */
  readonly #nearest: Int32Array;
  readonly #nearestCost: Float64Array;
  #toScan: number[] = [];

  /** `mate` holds any perfect matching, and is turned into a cheapest one. */
  constructor(neighbours: Uint16Array[], cost: Cost, mate: Int32Array) {
    this.#neighbours = neighbours;
    this.#cost = cost;
    this.#mate = mate;
    this.potential = new Float64Array(mate.length);
    this.#nearest = new Int32Array(mate.length);
    this.#nearestCost = new Float64Array(mate.length);
    this.leaves = neighbours.map((_, vertex) => singleVertex(vertex));
    this.#top = [...this.leaves];
    for (let a = 0; a < mate.length; a++) {
      const b = mate[a];
      if (b > a && cost(a, b) > 0) mate[a] = mate[b] = UNMATCHED;
    }
    for (let root = 0; root < mate.length; root++) {
      if (mate[root] === UNMATCHED) this.#search(root);
    }
  }

  #search(root: number): void {
    this.#nearest.fill(NONE);
    this.#toScan = [];
    this.#label(this.#top[root], 'outer', null);
    while (this.#mate[root] === UNMATCHED) {
      const vertex = this.#toScan.pop();
      if (vertex === undefined) this.#adjustDuals();
      else this.#scan(vertex, root);
    }
    for (const blossom of new Set(this.#top)) this.#removeFromTree(blossom);
  }

  #scan(vertex: number, root: number): void {
    const { potential } = this;
    const top = this.#top;
    const neighbours = this.#neighbours[vertex];
    this.#nearest[vertex] = NONE;
    for (let index = 0; index < neighbours.length; index++) {
      const other = neighbours[index];
      if (top[other] === top[vertex]) continue;
      const cost = this.#cost(vertex, other);
      const slack = cost - potential[vertex] - potential[other];
      const { side } = top[other];
      if (slack === 0 && side !== 'inner') {
        this.#follow(vertex, other);
        if (this.#mate[root] !== UNMATCHED) return;
        continue;
      }
      const owner = side === 'outer' ? vertex : other;
      if (this.#nearest[owner] !== NONE && this.#nearestSlack(owner) <= slack) continue;
      this.#nearest[owner] = vertex + other - owner;
      this.#nearestCost[owner] = cost;
    }
  }

  #nearestSlack(vertex: number): number {
    const { potential } = this;
    return this.#nearestCost[vertex] - potential[vertex] - potential[this.#nearest[vertex]];
  }

  /** Moves the duals until an edge turns tight or an inner blossom's dual runs out. */
  #adjustDuals(): void {
    const top = this.#top;
    let step = Number.POSITIVE_INFINITY;
    let limit = NONE;
    for (let vertex = 0; vertex < top.length; vertex++) {
      const largest = this.#largestStepAt(vertex);
      if (largest < step) [step, limit] = [largest, vertex];
    }
    if (this.#toScan.length > 0) return;
    if (limit === NONE) throw new Error('The graph has no perfect matching.');
    for (let vertex = 0; vertex < top.length; vertex++) {
      const blossom = top[vertex];
      if (!blossom.side) continue;
      const change = blossom.side === 'outer' ? step : -step;
      this.potential[vertex] += change;
      if (blossom.base === vertex) blossom.dual += change;
    }
    if (top[limit].side === 'inner') this.#expand(top[limit]);
    else this.#follow(this.#nearest[limit], limit);
  }

  #largestStepAt(vertex: number): number {
    const blossom = this.#top[vertex];
    const nearest = this.#nearest[vertex];
    if (blossom.side === 'inner') {
      return blossom.children.length > 0 ? blossom.dual : Number.POSITIVE_INFINITY;
    }
    if (nearest === NONE) return Number.POSITIVE_INFINITY;
    if (!blossom.side) return this.#nearestSlack(vertex);
    // The edge has since been shrunk into the vertex's own blossom.
    if (this.#top[nearest] === blossom) this.#toScan.push(vertex);
    return this.#nearestSlack(vertex) / 2;
  }

  /** Takes a tight edge from an outer vertex. */
  #follow(outer: number, other: number): void {
    const blossom = this.#top[other];
    const mate = this.#mate[blossom.base];
    if (blossom.side === 'outer') this.#shrink(outer, other);
    else if (mate === UNMATCHED) this.#augment(outer, other);
    else {
      this.#label(blossom, 'inner', [outer, other]);
      this.#label(this.#top[mate], 'outer', [blossom.base, mate]);
    }
  }

  #label(blossom: Blossom, side: Blossom['side'], via: Edge | null): void {
    blossom.side = side;
    blossom.via = via;
    if (side === 'outer') for (const vertex of blossom.members) this.#toScan.push(vertex);
  }

  #pathToRoot(vertex: number): Blossom[] {
    const path = [this.#top[vertex]];
    for (const { via } of path) if (via) path.push(this.#top[via[0]]);
    return path;
  }

  #shrink(a: number, b: number): void {
    const down = this.#pathToRoot(a).reverse();
    const up = this.#pathToRoot(b).reverse();
    let fork = 0;
    while (fork + 1 < down.length && down[fork + 1] === up[fork + 1]) fork++;
    const edges = (path: Blossom[]): Edge[] =>
      path.slice(fork + 1).flatMap(({ via }) => (via ? [via] : []));
    const backwards = edges(up).map(([from, to]): Edge => [to, from]);
    const blossom = blossomOf(
      [...down.slice(fork), ...up.slice(fork + 1).reverse()],
      [...edges(down), [a, b], ...backwards.reverse()],
    );
    blossom.side = 'outer';
    blossom.via = down[fork].via;
    for (const child of blossom.children) {
      if (child.side === 'inner') this.#label(child, 'outer', null);
    }
    this.#makeTopLevel(blossom);
  }

  /** Opens an inner blossom, keeping in the tree the even path from its entrance to its base. */
  #expand(blossom: Blossom): void {
    const { children, links, via } = blossom;
    if (!via) return;
    let index = childHolding(blossom, this.leaves[via[1]]);
    for (const child of children) {
      this.#makeTopLevel(child);
      this.#label(child, null, null);
    }
    this.#label(children[index], 'inner', via);
    const forwards = index % 2 === 1;
    for (let step = 0; index !== 0; step++) {
      const [from, to] = links[forwards ? index : index - 1];
      index = forwards ? (index + 1) % children.length : index - 1;
      const side = step % 2 === 0 ? 'outer' : 'inner';
      this.#label(children[index], side, forwards ? [from, to] : [to, from]);
    }
  }

  #augment(outer: number, free: number): void {
    const edges: Edge[] = [[outer, free]];
    for (const { side, via } of this.#pathToRoot(outer))
      if (side === 'inner' && via) edges.push(via);
    for (const [a, b] of edges) {
      rebase(this.#top[a], a, this.leaves, this.#mate);
      rebase(this.#top[b], b, this.leaves, this.#mate);
      this.#mate[a] = b;
      this.#mate[b] = a;
    }
  }

  #makeTopLevel(blossom: Blossom): void {
    blossom.parent = null;
    for (const vertex of blossom.members) this.#top[vertex] = blossom;
  }

  /** Takes a blossom out of the tree, and dissolves it as far as no dual holds it together. */
  #removeFromTree(blossom: Blossom): void {
    const parts = [blossom];
    for (const part of parts) {
      this.#label(part, null, null);
      if (part.dual === 0 && part.children.length > 0) parts.push(...part.children);
      else if (part !== blossom) this.#makeTopLevel(part);
    }
  }
}
