import { obstacleBetween } from '../absolute-criteria.ts';
import { type Bracket, type Candidate, type Pair, playersOf } from '../bracket.ts';
import { canComplete } from '../completion.ts';
import { compareCosts, costsOf } from '../criterion.ts';
import { compareLookAhead, type LookAheadCosts, lookAheadCosts } from '../look-ahead.ts';
import { pairBracket } from '../pair-bracket.ts';
import type { PairedBracket } from '../pair-round.ts';
import type { Participant } from '../participant.ts';
import type { CriterionName, PassedOver } from '../public-types.ts';

/**
 * Each player's opponent before any transposition or exchange. For the players of a remainder,
 * that is the first candidate of the remainder that the moved-down players really left.
 */
export function naturalOpponents({ bracket, pairs }: PairedBracket): Map<Participant, Participant> {
  const { pairedFirst, remainder } = bracket.round.edition.subgroups(bracket);
  const movedDownPairs = pairs.filter(([higher]) => pairedFirst.includes(higher));
  const s2 = remainder.filter((player) => !pairedFirst.includes(player));
  const firstPairs = movedDownPairs.map((_, index): Pair => [pairedFirst[index], s2[index]]);

  const remainderAfter = (taken: Pair[]): Pair[] => {
    const gone = new Set(taken.flat());
    const rest = remainder.filter((player) => !gone.has(player));
    const half = pairs.length - taken.length;
    return rest.slice(0, half).map((player, index) => [player, rest[half + index]]);
  };
  const bothWays = (list: Pair[]): [Participant, Participant][] => [
    ...list,
    ...list.map(([a, b]): Pair => [b, a]),
  ];

  const opponents = new Map(bothWays(remainderAfter(movedDownPairs)));
  const pairedAbove = new Set([...pairedFirst, ...movedDownPairs.flat()]);
  for (const [player, opponent] of bothWays([...firstPairs, ...remainderAfter(firstPairs)])) {
    if (pairedAbove.has(player)) opponents.set(player, opponent);
  }
  return opponents;
}

/** Why two players of a bracket did not meet: the best candidate with their pair is tried. */
export function whyNot(a: Participant, b: Participant, chosen: PairedBracket): PassedOver {
  const obstacle = obstacleBetween(a, b);
  if (obstacle) return { cause: obstacle };

  const { bracket } = chosen;
  const others = (players: Participant[]): Participant[] =>
    players.filter((player) => player !== a && player !== b);
  const rest = {
    ...bracket,
    movedDown: others(bracket.movedDown),
    residents: others(bracket.residents),
  };
  const criterion =
    criterionThatBars(rest) ?? firstWorse(withPair(pairBracket(rest), a, b), chosen);
  if (!criterion) return { cause: 'order' };
  return { cause: 'criterion', criterion: { article: criterion.article, title: criterion.title } };
}

function criterionThatBars(bracket: Bracket): CriterionName | null {
  const { round, below, mustComplete } = bracket;
  const everyone = playersOf(bracket).concat(...below);
  if (!mustComplete || canComplete(everyone, round)) return null;
  const withAnyBye = { ...round, byeScore: Number.POSITIVE_INFINITY };
  return canComplete(everyone, withAnyBye) ? round.edition.lowestBye : round.edition.completion;
}

function withPair({ pairs, downfloaters }: Candidate, a: Participant, b: Participant): Candidate {
  return { pairs: [...pairs, a.rank < b.rank ? [a, b] : [b, a]], downfloaters };
}

function firstWorse(rival: Candidate, chosen: PairedBracket): CriterionName | null {
  const { bracket } = chosen;
  const costsBelow = ({ downfloaters }: Candidate): LookAheadCosts =>
    lookAheadCosts(bracket, downfloaters) ?? [];
  const decisive = bracket.criteria.find((entry) =>
    'following' in entry
      ? compareLookAhead(costsBelow(rival), costsBelow(chosen)) !== 0
      : compareCosts(costsOf(entry, rival, bracket), costsOf(entry, chosen, bracket)) !== 0,
  );
  return decisive ?? null;
}
