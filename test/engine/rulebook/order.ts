/** Section D (article 4 in 2026): the order in which candidates are generated. */

/** D.1: the ways to list `count` of S2, in lexicographic order. */
export function* transpositions(s2, count, fits = (_player, _place) => true, start = []) {
  if (start.length === count) {
    yield start;
    return;
  }
  for (const player of s2) {
    if (start.includes(player) || !fits(player, start.length)) continue;
    yield* transpositions(s2, count, fits, [...start, player]);
  }
}

/** D.3: the sets of `count` players, in lexicographic order. */
export function subsets(players, count) {
  if (count === 0) return [[]];
  return players.flatMap((first, index) =>
    subsets(players.slice(index + 1), count - 1).map((rest) => [first, ...rest]),
  );
}

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** D.2: the exchanges of `count` sequence numbers between S1 and S2, as `[out of S1, out of S2]`. */
export function exchanges(s1, s2, count) {
  return subsets(s1.toReversed(), count)
    .flatMap((down) => subsets(s2, count).map((up) => [down, up]))
    .sort(([downA, upA], [downB, upB]) => sum(upA) - sum(downA) - (sum(upB) - sum(downB)));
}

/** Every legal way to make `count` pairs in a homogeneous bracket or a remainder. */
export function* homogeneous(players, count, mayMeet) {
  const numbers = [...players.keys()];
  const [s1, s2] = [numbers.slice(0, count), numbers.slice(count)];
  for (let size = 0; size <= count; size++) {
    for (const [down, up] of exchanges(s1, s2, size)) {
      const isInS1 = (number) => (number < count ? !down.includes(number) : up.includes(number));
      const top = players.filter((_, number) => isInS1(number));
      const bottom = players.filter((_, number) => !isInS1(number));
      const fits = (player, place) => mayMeet(top[place], player);
      for (const order of transpositions(bottom, count, fits)) {
        yield top.map((player, place) => [player, order[place]].sort((a, b) => a.rank - b.rank));
      }
    }
  }
}

/** Every legal set of pairs, the moved-down players being paired first. */
export function* heterogeneous(movedDown, pool, mayMeet) {
  const residents = pool.filter((player) => !movedDown.includes(player));
  for (let m1 = Math.min(movedDown.length, residents.length); m1 >= 0; m1--) {
    for (const s1 of subsets(movedDown, m1)) {
      const fits = (player, place) => mayMeet(s1[place], player);
      for (const order of transpositions(residents, m1, fits)) {
        const first = s1.map((player, place) => [player, order[place]]);
        const remainder = pool.filter((player) => !first.flat().includes(player));
        for (let count = Math.floor(remainder.length / 2); count >= 0; count--) {
          for (const rest of homogeneous(remainder, count, mayMeet)) yield [...first, ...rest];
        }
      }
    }
  }
}
