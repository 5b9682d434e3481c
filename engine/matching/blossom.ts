import type { Edge } from './graph.ts';

/** A vertex, or an odd cycle of blossoms that is matched within itself but for its base. */
export interface Blossom {
  base: number;
  members: number[];
  /** Round the cycle, starting with the child that holds the base. */
  children: Blossom[];
  /** `links[i]` leads from `children[i]` to the next child. The odd-numbered ones are matched. */
  links: Edge[];
  parent: Blossom | null;
  dual: number;
  /** Its side in the tree being grown, and the edge by which the tree reached it. */
  side: 'outer' | 'inner' | null;
  via: Edge | null;
}

export function blossomOf(children: Blossom[], links: Edge[]): Blossom {
  // concat copies whole lists at once, where flatMap would be the solver's slowest line.
  const members = children[0].members.concat(...children.slice(1).map((child) => child.members));
  const blossom = { ...singleVertex(children[0].base), members, children, links };
  for (const child of children) child.parent = blossom;
  return blossom;
}

export function singleVertex(vertex: number): Blossom {
  return {
    base: vertex,
    members: [vertex],
    children: [],
    links: [],
    parent: null,
    dual: 0,
    side: null,
    via: null,
  };
}

/** The place in `blossom`'s cycle of the child that holds `leaf`. */
export function childHolding(blossom: Blossom, leaf: Blossom): number {
  let child = leaf;
  while (child.parent && child.parent !== blossom) child = child.parent;
  return blossom.children.indexOf(child);
}

/** Rematches the inside of a blossom so that `vertex` becomes its base. */
export function rebase(
  blossom: Blossom,
  vertex: number,
  leaves: Blossom[],
  mate: Int32Array,
): void {
  const pending: [Blossom, number][] = [[blossom, vertex]];
  for (const [current, base] of pending) {
    if (current.base === base) continue;
    const turn = childHolding(current, leaves[base]);
    const children = [...current.children.slice(turn), ...current.children.slice(0, turn)];
    const links = [...current.links.slice(turn), ...current.links.slice(0, turn)];
    Object.assign(current, { base, children, links });
    pending.push([children[0], base]);
    for (let index = 1; index < links.length; index += 2) {
      const [a, b] = links[index];
      mate[a] = b;
      mate[b] = a;
      pending.push([children[index], a], [children[index + 1], b]);
    }
  }
}
