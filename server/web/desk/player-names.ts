/** Players in sentences. */
import { type Board, listed, type PlayerId, type Snapshot } from '../../../shared/index.ts';
import { playersById } from '../common/players.ts';

export function nameOf(snapshot: Snapshot, id: PlayerId): string {
  return playersById(snapshot).get(id)?.name ?? 'A removed player';
}

export function pairNames(snapshot: Snapshot, { white, black }: Board): string {
  return `${nameOf(snapshot, white)} – ${nameOf(snapshot, black)}`;
}

export function namesOf(snapshot: Snapshot, ids: PlayerId[], most?: number): string {
  const names = ids.map((id) => nameOf(snapshot, id));
  return listed(names, most);
}
