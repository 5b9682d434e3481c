import type { JSX } from 'preact';
import type { Round, Snapshot } from '../../../shared/index.ts';
import { byeName, byeScore } from '../common/formatting.ts';
import { playerOf } from '../common/players.ts';
import { PlayerLink } from './player-link.tsx';

export function Byes({ snapshot, byes }: { snapshot: Snapshot; byes: Round['byes'] }): JSX.Element {
  const worth = snapshot.pointSystem.byes;
  return (
    <ul class="byes">
      {byes
        .toSorted((a, b) => worth[b.kind] - worth[a.kind])
        .map(({ player, kind }) => (
          <li key={player}>
            <PlayerLink player={playerOf(snapshot, player)} />
            <span class="muted small">{byeName(snapshot, kind)}</span>{' '}
            <b>{byeScore(snapshot, kind)}</b>
          </li>
        ))}
    </ul>
  );
}
