import { opposite } from '../../board-result.ts';
import { LargestMatching } from '../../matching/largest-matching.ts';
import { mayMeet } from '../absolute-criteria.ts';
import { type Pair, playersOf } from '../bracket.ts';
import { pairingGraph } from '../completion.ts';
import type { SolvedRound } from '../pair.ts';
import type { PairedBracket } from '../pair-round.ts';
import type { Participant } from '../participant.ts';
import type { DutchFact, MoveCause, PassedOver } from '../public-types.ts';
import { naturalOpponents, whyNot } from './natural-opponent.ts';

/** Reads from a solved round what happened to each of its players, from the top down. */
export function factFinder({
  players,
  brackets,
  allocate,
}: SolvedRound): (participant: Participant) => DutchFact[] {
  const pairs = new Map<Participant, Pair>();
  for (const pair of brackets.flatMap((paired) => paired.pairs))
    pairs.set(pair[0], pair).set(pair[1], pair);
  const naturals = new Map(brackets.map((paired) => [paired, naturalOpponents(paired)]));
  const answers = new Map<string, PassedOver>();

  const aboutNatural = (participant: Participant, paired: PairedBracket): DutchFact[] => {
    const natural = naturals.get(paired)?.get(participant);
    if (!natural) {
      const instead = paired.downfloaters.map(({ number }) => number);
      return paired.pairs.some((pair) => pair.includes(participant))
        ? [{ kind: 'stayed', instead }]
        : [];
    }

    const opponent = natural.number;
    if (pairs.get(participant)?.includes(natural)) return [{ kind: 'natural', opponent }];
    const key = [participant.number, opponent].sort().join();
    const answer = answers.get(key) ?? whyNot(participant, natural, paired);
    answers.set(key, answer);
    return [{ kind: 'passed-over', opponent, ...answer }];
  };

  return (participant) => {
    const size = players.filter(({ score }) => score === participant.score).length;
    const facts: DutchFact[] = [{ kind: 'bracket', score: participant.score / 100, size }];
    const pair = pairs.get(participant);
    for (const paired of brackets) {
      facts.push(...aboutNatural(participant, paired));
      const movers = paired.bracket.below.length > 0 ? (pair ?? [participant]) : [];
      for (const mover of movers.filter((player) => paired.downfloaters.includes(player))) {
        const from = paired.bracket.score / 100;
        facts.push({
          kind: 'moved-down',
          player: mover.number,
          from,
          cause: moveCause(mover, paired),
        });
      }
    }
    if (!pair) return [...facts, { kind: 'bye' }];
    const { colour, rule } = allocate(pair);
    return [
      ...facts,
      { kind: 'colour', colour: participant === pair[0] ? colour : opposite(colour), rule },
    ];
  };
}

function moveCause(participant: Participant, { bracket, downfloaters }: PairedBracket): MoveCause {
  const players = playersOf(bracket);
  if (players.length === 1) return 'alone';
  if (!players.some((other) => other !== participant && mayMeet(participant, other)))
    return 'no-legal-opponent';
  if (downfloaters.length === 1) return 'odd-bracket';
  const { length } = new LargestMatching(players.length, pairingGraph(players, bracket.round))
    .grow()
    .unmatched();
  return length < downfloaters.length ? 'completion' : 'fewer-pairs';
}
