/** The Dutch system read literally: every candidate is generated in order, and the best is kept. */
import { costs, sizeCosts } from './criteria.ts';
import { heterogeneous } from './order.ts';
import { colourOfHigher, describePlayers, mayMeet } from './players.ts';

export function compareLists(a, b) {
  const length = Math.max(a.length, b.length);
  return Array.from({ length }, (_, i) => (a[i] ?? 0) - (b[i] ?? 0)).find(Boolean) ?? 0;
}

const compareAll = (a, b) => a.map((cost, i) => compareLists(cost, b[i])).find(Boolean) ?? 0;

/** The item with the lowest costs, and the earliest of equals. */
export function best(items, costsOf) {
  const scored = items.map((item) => ({ item, costs: costsOf(item) }));
  return scored.reduce((a, b) => (compareAll(b.costs, a.costs) < 0 ? b : a)).item;
}

/** Moved-down players meet only residents, so no two of `movedDown` may complete the round. */
export function completes(players, byeScore = Number.POSITIVE_INFINITY, movedDown = []) {
  const without = (...gone) =>
    completes(
      players.filter((player) => !gone.includes(player)),
      byeScore,
      movedDown,
    );
  if (players.length % 2 === 1)
    return players.some((p) => p.mayHaveBye && p.score <= byeScore && without(p));
  const [first, ...rest] = players;
  return (
    !first || rest.some((p) => !movedDown.includes(p) && mayMeet(first, p) && without(first, p))
  );
}

/** Every legal candidate of a bracket, each once, in the order of generation. */
export function candidates({ movedDown, residents }, rules) {
  const players = [...movedDown, ...residents];
  let [first, pool] = [movedDown, residents];
  if (rules === '2012' && residents[0].score > residents.at(-1).score) pool = players;
  else if (rules === '2012') {
    pool = players.filter((a) => players.some((b) => a !== b && mayMeet(a, b)));
    first = movedDown.filter((player) => pool.includes(player));
    if (2 * first.length >= pool.length) first = [];
    else pool = pool.slice(first.length);
  }
  const found = new Map();
  for (const pairs of heterogeneous(first, pool, mayMeet)) {
    const key = pairs
      .map(([a, b]) => 100 * a.number + b.number)
      .sort((a, b) => a - b)
      .join();
    if (found.has(key)) continue;
    found.set(key, { pairs, down: players.filter((p) => !pairs.some((pair) => pair.includes(p))) });
  }
  return [...found.values()];
}

/** Whether a candidate's downfloaters and everyone below complete the round. */
export function leavesCompletion({ down }, { below }, { byeScore }) {
  return completes([...down, ...below.flat()], byeScore, down);
}

/** A candidate's costs by article, the look ahead included where the bracket takes one. */
export function judge(candidate, bracket, context) {
  let ahead = [];
  if (bracket.looksAhead) {
    const [residents, ...below] = bracket.below;
    const next = { movedDown: candidate.down, residents, below };
    const size = (option) => sizeCosts(option, next, context.rules);
    const options = candidates(next, context.rules).filter(
      (option) => !bracket.mustComplete || leavesCompletion(option, next, context),
    );
    ahead = size(best(options, size));
  }
  return costs(candidate, bracket, context, ahead);
}

function choose(bracket, context) {
  const options = candidates(bracket, context.rules).filter(
    (option) => !bracket.mustComplete || leavesCompletion(option, bracket, context),
  );
  // Every edition asks for the most pairs first.
  const most = Math.max(...options.map(({ pairs }) => pairs.length));
  const costsOf = (option) => judge(option, bracket, context).map(([, cost]) => cost);
  return {
    ...bracket,
    ...best(
      options.filter(({ pairs }) => pairs.length === most),
      costsOf,
    ),
  };
}

function pairBracket(bracket, context) {
  const penultimate = () => choose({ ...bracket, mustComplete: true, looksAhead: false }, context);
  const mindful = () => choose({ ...bracket, mustComplete: true, looksAhead: true }, context);
  if (bracket.below.length === 0) return penultimate();
  if (context.rules === '2026') return mindful();
  const free = choose({ ...bracket, mustComplete: false, looksAhead: true }, context);
  if (bracket.below.length > 1)
    return leavesCompletion(free, bracket, context) ? free : penultimate();
  const scores = ({ down }) => `${down.map(({ score }) => score)}`;
  return scores(mindful()) === scores(free) ? mindful() : penultimate();
}

/** The brackets of a round as the text pairs them, or null at a dead end. */
export function workByTheBook(tournament, rules, round) {
  const players = describePlayers(tournament, rules, round);
  if (!completes(players)) return null;
  const scores = [...new Set(players.map(({ score }) => score))];
  let byeScore = Number.POSITIVE_INFINITY;
  if (rules === '2026') {
    byeScore = players.length % 2 ? scores.findLast((score) => completes(players, score)) : -1;
  }
  const context = { rules, round, byeScore };
  const brackets = [];
  let groups = scores.map((score) => players.filter((player) => player.score === score));
  while (groups.length > 0) {
    const [residents, ...below] = groups;
    const paired = pairBracket(
      { movedDown: brackets.at(-1)?.down ?? [], residents, below },
      context,
    );
    brackets.push(paired);
    groups = paired.looksAhead || below.length === 0 ? below : [below.flat()];
  }
  return { players, brackets, context };
}

/** Boards as `white-black`, or `higher?lower` where lots give the colours; then the bye. */
export function pairByTheBook(tournament, rules, round) {
  const work = workByTheBook(tournament, rules, round);
  if (!work) return null;
  const score = (player) => (rules === '2017' ? player.realScore : player.score);
  const placing = (pair) => {
    const [higher, lower] = pair.toSorted((a, b) => score(b) - score(a) || a.number - b.number);
    return [-score(higher), -score(higher) - score(lower), higher.number];
  };
  const boards = work.brackets
    .flatMap(({ pairs }) => pairs)
    .sort((a, b) => compareLists(placing(a), placing(b)))
    .map(([higher, lower]) => {
      const [colour] = colourOfHigher(higher, lower, rules) ?? [];
      if (!colour) return `${higher.number}?${lower.number}`;
      const [white, black] = colour === 'white' ? [higher, lower] : [lower, higher];
      return `${white.number}-${black.number}`;
    });
  return [...boards, ...(work.brackets.at(-1)?.down ?? []).map(({ number }) => `${number}`)];
}
