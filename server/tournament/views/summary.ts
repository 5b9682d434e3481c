import type { Summary } from '../../../shared/types.ts';
import type { State } from '../state.ts';

export function summaryOf(state: State): Omit<Summary, 'updatedAt'> {
  const { id, name, status, rounds, settings, players } = state;
  return {
    id,
    name,
    status,
    round: rounds.length,
    rounds: settings.rounds,
    players: players.length,
    unlisted: settings.unlisted,
  };
}

export function shelfOf({ status, settings }: State): string {
  if (settings.unlisted || status === 'cancelled') return 'unlisted';
  return status === 'finished' ? 'finished' : 'live';
}
