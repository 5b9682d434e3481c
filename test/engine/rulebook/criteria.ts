/** Each edition's criteria as the text words them: an article, and costs of which less is better. */
import { withColours } from './players.ts';

const count = (items, test) => [items.filter(test).length];
const descending = (numbers) => numbers.toSorted((a, b) => b - a);
const sumOfSquares = (numbers) => [numbers.reduce((total, number) => total + number ** 2, 0)];
const gap = ([higher, lower]) => higher.score - lower.score;

/** A candidate seen from every side that a criterion asks about. */
function view({ pairs, down }, { residents }, rules) {
  const fall = (player) => player.score - (residents.at(-1).score - 1);
  const seated = pairs.flatMap((pair) => withColours(pair, rules));
  const denied = seated.filter(({ wants, gets }) => wants && wants !== gets);
  const unequal = pairs.filter((pair) => gap(pair) > 0);
  const isResident = (player) => residents.includes(player);
  return {
    fall,
    denied,
    deniedStrong: count(denied, ({ strength }) => strength >= 2),
    pastTwo: count(denied, (p) => Math.abs(p.difference + (p.gets === 'white' ? 1 : -1)) > 2),
    threeRunning: count(denied, (p) => p.colours.at(-1) === p.gets && p.colours.at(-2) === p.gets),
    psd: descending([...pairs.map(gap), ...down.map(fall)]),
    residentsDown: (ago) => count(down, (p) => isResident(p) && p.floats[ago] === 'down'),
    upGaps: (ago) => descending(unequal.filter(([, p]) => p.floats[ago] === 'up').map(gap)),
    downGaps: (ago, players = down) =>
      descending([
        ...unequal.filter(([p]) => p.floats[ago] === 'down').map(gap),
        ...players.filter((p) => p.floats[ago] === 'down').map(fall),
      ]),
    limbo: down.filter((player) => !isResident(player)),
  };
}

/** The criteria by which a bracket is judged when the one above it looks ahead. */
export function sizeCosts(candidate, bracket, rules) {
  const { psd, limbo } = view(candidate, bracket, rules);
  const second = {
    2012: [limbo.length],
    2017: psd,
    2026: descending(candidate.down.map(({ score }) => score + 1)),
  };
  return [[candidate.down.length], second[rules]];
}

/** `ahead` holds the size costs of the best that the next bracket can do, if it is looked at. */
export function costs(candidate, bracket, { rules, round, byeScore }, ahead) {
  const { pairs, down } = candidate;
  const v = view(candidate, bracket, rules);
  const [fewest, lowest] = sizeCosts(candidate, bracket, rules);
  const lookAhead = (article) => ahead.map((cost) => [article, cost]);
  if (rules === '2012') {
    return [
      ['A.11', fewest],
      ['B.3', sumOfSquares(down.map(v.fall))],
      ['B.3', sumOfSquares(pairs.map(gap))],
      ...lookAhead('C.12'),
      ['C.10.g', count(v.denied, ({ strength }) => strength === 3)],
      ['A.7.d', round % 2 === 1 ? v.deniedStrong : []],
      ['B.4', [v.denied.length]],
      ['A.7.e', round % 2 === 0 ? v.deniedStrong : []],
      ['B.5', v.residentsDown(0)],
      ['B.6', v.residentsDown(1)],
      ['B.5', [v.upGaps(0).length]],
      ['B.6', [v.upGaps(1).length]],
    ];
  }
  if (rules === '2017') {
    return [
      ['C.5', fewest],
      ['C.6', lowest],
      ...lookAhead('C.7'),
      ['C.8', v.pastTwo],
      ['C.9', v.threeRunning],
      ['C.10', [v.denied.length]],
      ['C.11', v.deniedStrong],
      ['C.12', [v.downGaps(0).length]],
      ['C.13', [v.upGaps(0).length]],
      ['C.14', [v.downGaps(1).length]],
      ['C.15', [v.upGaps(1).length]],
      ['C.16', v.downGaps(0)],
      ['C.17', v.upGaps(0)],
      ['C.18', v.downGaps(1)],
      ['C.19', v.upGaps(1)],
    ];
  }
  const getsBye = down.length === 1 && bracket.residents[0].score <= byeScore;
  return [
    ['C6', fewest],
    ['C7', lowest],
    ...lookAhead('C8'),
    ['C9', getsBye ? [down[0].unplayed] : []],
    ['C10', v.pastTwo],
    ['C11', v.threeRunning],
    ['C12', [v.denied.length]],
    ['C13', v.deniedStrong],
    ['C14', v.residentsDown(0)],
    ['C15', [v.upGaps(0).length]],
    ['C16', v.residentsDown(1)],
    ['C17', [v.upGaps(1).length]],
    ['C18', v.downGaps(0, v.limbo)],
    ['C19', v.upGaps(0)],
    ['C20', v.downGaps(1, v.limbo)],
    ['C21', v.upGaps(1)],
  ];
}
