import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BestMatchings } from '../../../engine/matching/best-matchings.ts';
import { LargestMatching } from '../../../engine/matching/largest-matching.ts';
import { dice } from '../dutch/fields.ts';
import { best } from '../rulebook/round.ts';

const SCALE = Number(process.env.PROPERTY_SCALE ?? 1);
const seeds = fc.noBias(fc.nat());

function symmetric(size, draw) {
  const table = Array.from({ length: size }, () => Array.from({ length: size }, draw));
  return (a, b) => table[Math.min(a, b)][Math.max(a, b)];
}

/** Every matching that leaves exactly `spare` vertices out. */
function matchings([first, ...rest], joins, spare = 0) {
  if (first === undefined) return spare === 0 ? [[]] : [];
  const matched = rest
    .filter((mate) => joins(first, mate))
    .flatMap((mate) => {
      const others = rest.filter((vertex) => vertex !== mate);
      return matchings(others, joins, spare).map((edges) => [[first, mate], ...edges]);
    });
  return spare > 0 ? [...matched, ...matchings(rest, joins, spare - 1)] : matched;
}

const edgesOf = (mate) => [...mate].flatMap((b, a) => (a < b ? [[a, b]] : []));

test('the largest matching is the largest, and knows who can be left out', () => {
  const property = fc.property(seeds, (seed) => {
    const roll = dice(seed);
    const vertices = [...Array(1 + roll(13)).keys()];
    const joins = symmetric(vertices.length, () => roll(4) === 0);
    const found = new LargestMatching(vertices.length, joins).grow();
    const spare = found.unmatched().length;
    const all = matchings(vertices, joins, spare);
    expect(all).toContainEqual(edgesOf(found.mate));
    if (spare >= 2) expect(matchings(vertices, joins, spare - 2)).toEqual([]);
    const avoidable = vertices.filter((v) => all.some((edges) => !edges.flat().includes(v)));
    expect(found.possiblyUnmatched().sort((a, b) => a - b)).toEqual(avoidable);
  });
  fc.assert(property, { seed: 1, numRuns: 600 * SCALE });
});

test('narrowing by one cost after another keeps what comparing every matching would', () => {
  const property = fc.property(seeds, (seed) => {
    const roll = dice(seed);
    const vertices = [...Array(2 * (2 + roll(5))).keys()];
    const joins = symmetric(vertices.length, () => roll(5) < 3);
    const [a, b, c] = [2, 4, 12].map((limit) =>
      symmetric(vertices.length, () => roll(1 + roll(limit))),
    );
    const all = matchings(vertices, joins);
    const set = BestMatchings.of(vertices.length, joins);
    expect(set === null).toBe(all.length === 0);
    if (!set) return;

    set.minimiseSum(a);
    set.minimiseList(b);
    set.minimiseSum(c);
    for (const vertex of vertices) set.minimiseAt(vertex, (mate) => mate);
    const sum = (edges, cost) => [edges.reduce((total, edge) => total + cost(...edge), 0)];
    const list = (edges) => edges.map((edge) => b(...edge)).sort((x, y) => y - x);
    expect(edgesOf(set.mate)).toEqual(
      best(all, (edges) => [sum(edges, a), list(edges), sum(edges, c)]),
    );
  });
  fc.assert(property, { seed: 2, numRuns: 600 * SCALE });
});

test('the cheapest matching is found where blossoms nest and open again', () => {
  const property = fc.property(seeds, (seed) => {
    const roll = dice(seed);
    const size = 16;
    // Distances between clustered points make odd sets that are cheap inside and dear to leave.
    const points = Array.from({ length: size }, () => [
      40 * roll(3) + roll(15),
      40 * roll(2) + roll(15),
    ]);
    const cost = (a, b) =>
      Math.round(Math.hypot(points[a][0] - points[b][0], points[a][1] - points[b][1]));
    const known = new Map([[0, 0]]);
    const least = (left) => {
      if (known.has(left)) return known.get(left);
      const [first, ...mates] = [...points.keys()].filter((vertex) => left & (1 << vertex));
      const options = mates.map(
        (mate) => cost(first, mate) + least(left ^ (1 << first) ^ (1 << mate)),
      );
      return known.set(left, Math.min(...options)).get(left);
    };
    const set = BestMatchings.of(size, () => true);
    set.minimiseSum(cost);
    set.minimiseSum(symmetric(size, () => roll(50)));
    const total = edgesOf(set.mate).reduce((sum, edge) => sum + cost(...edge), 0);
    expect([edgesOf(set.mate).length, total]).toEqual([size / 2, least(2 ** size - 1)]);
  });
  fc.assert(property, { seed: 3, numRuns: 200 * SCALE });
});
