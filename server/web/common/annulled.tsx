/** A player who leaves a round robin early: their games count for nobody. */
import type { JSX } from 'preact';
import {
  isRoundRobin,
  listed,
  type PlayerId,
  type Snapshot,
  type Standing,
} from '../../../shared/index.ts';
import { withPlayers } from './players.ts';
import { useStandings } from './use-views.ts';

/** Stands where the player's points would. */
export const ANNULLED_MARK = '–';

export function annulledIn(rows: Standing[]): Set<PlayerId> {
  return new Set(rows.filter(({ annulled }) => annulled).map(({ player }) => player));
}

export function AnnulledNote(props: { snapshot: Snapshot; rows: Standing[] }): JSX.Element | null {
  const annulled = props.rows.filter((row) => row.annulled);
  const names = withPlayers(props.snapshot, annulled)
    // The marks isolate a name that runs from right to left.
    .map(({ player }) => `\u2068${player.name}\u2069`);
  if (names.length === 0) return null;
  return (
    <p class="annulled-note">
      {listed(names)} left before playing half of their games, so none of their games count, for
      them or for their opponents.
    </p>
  );
}

/** The standings of a round robin that someone has left, which say whose games are annulled. */
export function useRowsAfterLeaving(snapshot: Snapshot): Standing[] {
  const { id, settings, players, rounds } = snapshot;
  const isNeeded =
    isRoundRobin(settings) &&
    rounds.length > 0 &&
    players.some(({ status }) => status === 'withdrawn' || status === 'absent');
  return useStandings(isNeeded ? id : null).answer?.rows ?? [];
}
