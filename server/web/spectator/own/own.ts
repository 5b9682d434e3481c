import type { Api, Me, Player, Snapshot } from '../../../../shared/index.ts';

/** What each part of a player's own page is drawn from. */
export interface OwnProps {
  snapshot: Snapshot;
  player: Player;
  me: Extract<Me, { role: 'player' }>;
  /** Acts with the player's token. */
  api: Api;
  /** To be called after a change, since no public update tells of a private one. */
  refresh(): void;
}
