import { AlternatingTree } from './alternating-tree.ts';
import { type HasEdge, UNMATCHED } from './graph.ts';

/**
 * A matching that grows to the largest there is, by Edmonds' algorithm. A vertex that has been
 * matched stays matched, though its mate may change.
 */
export class LargestMatching {
  readonly mate: Int32Array;
  readonly #hasEdge: HasEdge;
  /** The vertices of a search that failed can lie on no later augmenting path. */
  readonly #exhausted: Uint8Array;
  readonly #possiblyUnmatched: number[] = [];

  constructor(size: number, hasEdge: HasEdge) {
    this.mate = new Int32Array(size).fill(UNMATCHED);
    this.#exhausted = new Uint8Array(size);
    this.#hasEdge = hasEdge;
  }

  match(a: number, b: number): void {
    this.mate[a] = b;
    this.mate[b] = a;
  }

  unmatched(): number[] {
    const free: number[] = [];
    for (let v = this.mate.indexOf(UNMATCHED); v >= 0; v = this.mate.indexOf(UNMATCHED, v + 1)) {
      free.push(v);
    }
    return free;
  }

  /** Matches as many vertices as can be, the first `favoured` of them first and in turn. */
  grow(priority = 0): this {
    for (let vertex = 0; vertex < priority; vertex++) this.#augmentFrom(vertex);
    this.#matchGreedily();
    for (const vertex of this.unmatched()) this.#augmentFrom(vertex);
    return this;
  }

  /** The vertices that some largest matching leaves out. */
  possiblyUnmatched(): number[] {
    for (const vertex of this.grow().unmatched()) {
      if (!this.#exhausted[vertex]) this.#search(vertex, []);
    }
    return this.#possiblyUnmatched;
  }

  #matchGreedily(): void {
    const { mate } = this;
    const hasEdge = this.#hasEdge;
    for (let a = 0; a < mate.length; a++) {
      for (let b = a + 1; b < mate.length && mate[a] === UNMATCHED; b++) {
        if (mate[b] === UNMATCHED && hasEdge(a, b)) this.match(a, b);
      }
    }
  }

  #augmentFrom(root: number): void {
    if (this.mate[root] !== UNMATCHED || this.#exhausted[root]) return;
    const free = this.unmatched().filter((vertex) => vertex !== root && !this.#exhausted[vertex]);
    // A search that must fail would still try every edge.
    if (free.length > 0) this.#search(root, free);
  }

  #search(root: number, free: number[]): void {
    const { mate } = this;
    const tree = new AlternatingTree(mate, root);
    let checked = 0;
    // In a dense graph nearly every outer vertex has a free neighbour, so each is asked at once.
    const reachesFreeVertex = (): boolean => {
      while (checked < tree.outer.length) {
        const outer = tree.outer[checked++];
        const end = free.find((vertex) => this.#hasEdge(outer, vertex));
        if (end === undefined) continue;
        tree.augment(outer, end);
        return true;
      }
      return false;
    };
    if (reachesFreeVertex()) return;
    for (const outer of tree.outer) {
      // From the end, so that the path disturbs the early vertices only if it must.
      for (let other = mate.length - 1; other >= 0; other--) {
        if (mate[other] === UNMATCHED && other !== root) continue;
        if (this.#exhausted[other] || !tree.leadsSomewhereNew(outer, other)) continue;
        if (!this.#hasEdge(outer, other)) continue;
        tree.extend(outer, other);
        if (reachesFreeVertex()) return;
      }
    }
    for (const outer of tree.outer) {
      this.#possiblyUnmatched.push(outer);
      this.#exhausted[outer] = 1;
      if (outer !== root) this.#exhausted[mate[outer]] = 1;
    }
  }
}
