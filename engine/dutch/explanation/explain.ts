import { isPairingBye } from '../../rounds.ts';
import type { Colour, Outcome, Tournament } from '../../tournament.ts';
import type { Card } from '../card.ts';
import { workOut } from '../pair.ts';
import { type RoundOptions, requestFor } from '../request.ts';
import type { Explanation, Fact, PlayerExplanation } from '../verdicts.ts';
import { namerFor } from '../wording.ts';
import { factFinder } from './facts.ts';
import { reasonFor } from './sentences.ts';

export interface ExplainOptions extends RoundOptions {
  /** Pairing numbers. By default, everyone whom the round pairs. */
  players?: number[];
}

/**
 * Why the rules give each player their opponent and colour, as data and in plain sentences.
 * @throws NoLegalPairingError if the round has no legal pairing.
 * @example explain(tournament, { round: 4, players: [12] }).players[0].reasons
 */
export function explain(tournament: Tournament, options: ExplainOptions = {}): Explanation {
  const request = requestFor(tournament, options);
  const { round, rules, edition } = request;
  const working = workOut(tournament, request);
  const factsOf = factFinder(working);
  const name = namerFor(tournament);
  const records = new Map(tournament.players.map(({ number, outcomes }) => [number, outcomes]));
  const cards = new Map(working.cards.map((card) => [card.number, card]));
  const opponents = new Map<Card | undefined, Card>();
  for (const [a, b] of working.brackets.flatMap(({ pairs }) => pairs))
    opponents.set(a, b).set(b, a);

  const explainPlayer = (player: number): PlayerExplanation => {
    const outcomes = records.get(player);
    if (!outcomes) throw new RangeError(`No player has the pairing number ${player}.`);
    const card = cards.get(player);
    const opponent = opponents.get(card);
    const facts: Fact[] = card ? factsOf(card) : [{ kind: 'absent' }];
    const colour = facts.find((fact) => fact.kind === 'colour')?.colour ?? null;
    facts.push(...departure(outcomes[round - 1], opponent?.number ?? null, colour));
    const reasons = facts.map((fact) => reasonFor(fact, { edition, name, player, card, opponent }));
    return { player, opponent: opponent?.number ?? null, colour, reasons };
  };
  return { round, rules, players: (options.players ?? [...cards.keys()]).map(explainPlayer) };
}

function departure(
  record: Outcome | null | undefined,
  opponent: number | null,
  colour: Colour | null,
): Fact[] {
  if (!record) return [];
  if (record.kind === 'bye') {
    const departs = isPairingBye(record) && opponent !== null;
    return departs ? [{ kind: 'departure', opponent: null, colour: null }] : [];
  }
  if (record.opponent === opponent && (record.colour ?? colour) === colour) return [];
  return [{ kind: 'departure', opponent: record.opponent, colour: record.colour }];
}
