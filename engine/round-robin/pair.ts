import { type RoundOptions, resolveOptions } from '../dutch/options.ts';
import type { Pairing, Tournament } from '../tournament.ts';
import { type ScheduledRound, scheduleRound } from './schedule.ts';

export function pair(tournament: Tournament, options: RoundOptions = {}): Pairing {
  return pairingOf(scheduleRound(tournament, resolveOptions(tournament, options).round));
}

/** Where several players have no game, it is nobody's turn in particular, and there is no bye. */
export function pairingOf({ field, games }: ScheduledRound): Pairing {
  const seated = new Set(games.flat());
  const idle = field.filter((_, position) => !seated.has(position));
  return {
    boards: games.map(([a, b]) => ({ white: field[a].number, black: field[b].number })),
    bye: idle.length === 1 ? idle[0].number : null,
  };
}
