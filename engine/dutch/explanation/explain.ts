import { playerNamer } from '../../english.ts';
import { ArgumentError } from '../../errors.ts';
import { isPairingBye } from '../../rounds.ts';
import type { Colour, Outcome, Tournament } from '../../tournament.ts';
import { type RoundOptions, resolveOptions } from '../options.ts';
import { solveRound } from '../pair.ts';
import type { Participant } from '../participant.ts';
import type { DutchFact, Explanation, PlayerExplanation } from '../public-types.ts';
import { factFinder } from './facts.ts';
import { reasonFor } from './sentences.ts';

export interface ExplainOptions extends RoundOptions {
  /** Pairing numbers. By default, everyone whom the round pairs. */
  players?: number[];
}

/** @throws NoLegalPairingError if the round has no legal pairing. */
export function explain(tournament: Tournament, options: ExplainOptions = {}): Explanation {
  return explainer(tournament, options)(options.players);
}

/** Solves the round once, for any number of questions about its players. */
export function explainer(
  tournament: Tournament,
  options: RoundOptions,
): (players?: number[]) => Explanation {
  const resolved = resolveOptions(tournament, options);
  const { round, rules, edition } = resolved;
  const solved = solveRound(tournament, resolved);
  const factsOf = factFinder(solved);
  const name = playerNamer(tournament);
  const records = new Map(tournament.players.map(({ number, outcomes }) => [number, outcomes]));
  const participants = new Map(
    solved.players.map((participant) => [participant.number, participant]),
  );
  const opponents = new Map<Participant | undefined, Participant>();
  for (const [a, b] of solved.brackets.flatMap(({ pairs }) => pairs)) opponents.set(a, b).set(b, a);

  const explainPlayer = (player: number): PlayerExplanation => {
    const outcomes = records.get(player);
    if (!outcomes) throw new ArgumentError(`No player has the pairing number ${player}.`);
    const participant = participants.get(player);
    const opponent = opponents.get(participant);
    const facts: DutchFact[] = participant ? factsOf(participant) : [{ kind: 'absent' }];
    const colour = facts.find((fact) => fact.kind === 'colour')?.colour ?? null;
    facts.push(...departure(outcomes[round - 1], opponent?.number ?? null, colour));
    const reasons = facts.map((fact) =>
      reasonFor(fact, { edition, name, player, participant, opponent }),
    );
    return { player, opponent: opponent?.number ?? null, colour, reasons };
  };
  return (players) => ({
    round,
    rules,
    players: (players ?? [...participants.keys()]).map(explainPlayer),
  });
}

function departure(
  record: Outcome | null | undefined,
  opponent: number | null,
  colour: Colour | null,
): DutchFact[] {
  if (!record) return [];
  if (record.kind === 'bye') {
    const departs = isPairingBye(record) && opponent !== null;
    return departs ? [{ kind: 'departure', opponent: null, colour: null }] : [];
  }
  if (record.opponent === opponent && (record.colour ?? colour) === colour) return [];
  return [{ kind: 'departure', opponent: record.opponent, colour: record.colour }];
}
