import type { Snapshot, Summary } from '../../../shared/types.ts';

export function summaryOf(snapshot: Snapshot): Omit<Summary, 'updatedAt'> {
  const { id, name, status, rounds, settings, players } = snapshot;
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

export function shelfOf({ status, settings }: Snapshot): string {
  if (settings.unlisted || status === 'cancelled') return 'unlisted';
  return status === 'finished' ? 'finished' : 'live';
}
