import { ArgumentError } from '../errors.ts';
import { roundsPaired } from '../rounds.ts';
import { DEFAULT_RULES, RULES, type Rules, type Tournament } from '../tournament.ts';
import type { Edition } from './edition.ts';
import { EDITION_2012 } from './editions/2012.ts';
import { EDITION_2017 } from './editions/2017.ts';
import { EDITION_2026 } from './editions/2026.ts';

const EDITIONS: Record<Rules, Edition> = {
  '2012': EDITION_2012,
  '2017': EDITION_2017,
  '2026': EDITION_2026,
};

export interface RoundOptions {
  /** By default the edition that the tournament names, or else 2026. */
  rules?: Rules;
  /** By default the next round. An earlier one is taken as the tournament stood before it. */
  round?: number;
}

export interface ResolvedOptions {
  rules: Rules;
  edition: Edition;
  round: number;
}

/** Fills in the defaults of a caller's options, and refuses those that make no sense. */
export function resolveOptions(tournament: Tournament, options: RoundOptions): ResolvedOptions {
  const next = roundsPaired(tournament) + 1;
  const { rules = tournament.rules ?? DEFAULT_RULES, round = next } = options;
  if (!RULES.includes(rules)) {
    throw new ArgumentError(
      `There are no rules ${JSON.stringify(rules)}: use '${RULES.join("', '")}'.`,
    );
  }
  if (!Number.isInteger(round) || round < 1 || round > next) {
    throw new ArgumentError(`There is no round ${round} to pair: choose one from 1 to ${next}.`);
  }
  return { rules, edition: EDITIONS[rules], round };
}
