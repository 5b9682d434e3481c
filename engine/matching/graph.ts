/** Whether an edge joins two vertices. The graph is never stored, so it may be huge and dense. */
export type HasEdge = (a: number, b: number) => boolean;

/** In a table of vertices: no vertex. */
export const NONE = -1;
export const UNMATCHED = NONE;

/** What an edge costs: a whole number, not negative, and the same in both directions. */
export type Cost = (a: number, b: number) => number;

/** An edge, in the direction in which it was followed. */
export type Edge = [from: number, to: number];
