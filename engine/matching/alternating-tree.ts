import { NONE, UNMATCHED } from './graph.ts';

/** The alternating paths from one unmatched root, with odd cycles shrunk to their base. */
export class AlternatingTree {
  /** The vertices at an even distance from the root, in the order found. */
  readonly outer: number[] = [];
  readonly #mate: Int32Array;
  readonly #isOuter: Uint8Array;
  readonly #reachedFrom: Int32Array;
  readonly #shrunkInto: Int32Array;

  constructor(mate: Int32Array, root: number) {
    this.#mate = mate;
    this.#isOuter = new Uint8Array(mate.length);
    this.#reachedFrom = new Int32Array(mate.length).fill(NONE);
    this.#shrunkInto = new Int32Array(mate.length).fill(NONE);
    this.#makeOuter(root);
  }

  /** Whether an edge from an outer vertex to `other` would lead anywhere new. */
  leadsSomewhereNew(outer: number, other: number): boolean {
    if (this.#isOuter[other]) return this.#base(outer) !== this.#base(other);
    return this.#reachedFrom[other] === NONE;
  }

  extend(outer: number, other: number): void {
    if (this.#isOuter[other]) {
      const base = this.#commonBase(outer, other);
      const cycle = [
        ...this.#openCycleSide(outer, other, base),
        ...this.#openCycleSide(other, outer, base),
      ];
      for (const part of cycle) this.#shrunkInto[part] = base;
    } else {
      this.#reachedFrom[other] = outer;
      this.#makeOuter(this.#mate[other]);
    }
  }

  augment(outer: number, free: number): void {
    for (let a = outer, b = free; b !== UNMATCHED; ) {
      const next = this.#mate[a];
      this.#mate[a] = b;
      this.#mate[b] = a;
      a = this.#reachedFrom[next];
      b = next;
    }
  }

  #makeOuter(vertex: number): void {
    if (this.#isOuter[vertex]) return;
    this.#isOuter[vertex] = 1;
    this.outer.push(vertex);
  }

  #base(vertex: number): number {
    let base = vertex;
    while (this.#shrunkInto[base] !== NONE) base = this.#shrunkInto[base];
    if (base !== vertex) this.#shrunkInto[vertex] = base;
    return base;
  }

  #commonBase(a: number, b: number): number {
    const above = (base: number): number => this.#base(this.#reachedFrom[this.#mate[base]]);
    const path = new Set<number>();
    for (let base = this.#base(a); ; base = above(base)) {
      path.add(base);
      if (this.#mate[base] === UNMATCHED) break;
    }
    let base = this.#base(b);
    while (!path.has(base)) base = above(base);
    return base;
  }

  /** Opens one side of an odd cycle to paths that enter it over the edge `start`–`across`. */
  #openCycleSide(start: number, across: number, base: number): number[] {
    const parts: number[] = [];
    for (let vertex = start, from = across; this.#base(vertex) !== base; ) {
      const mate = this.#mate[vertex];
      parts.push(this.#base(vertex), this.#base(mate));
      this.#reachedFrom[vertex] = from;
      this.#makeOuter(mate);
      from = mate;
      vertex = this.#reachedFrom[mate];
    }
    return parts;
  }
}
