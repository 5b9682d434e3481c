import type { Api, Me, Player, Snapshot } from '../../../shared/index.ts';
import type { Following } from './following.tsx';

/** What every view of a tournament is given. */
export interface ViewProps {
  snapshot: Snapshot;
  following: Following;
  /** What the reader searches for. */
  query: string;
  roundsWithMoves: number[];
  isConnected: boolean;
}

/** What each part of a player's own page is given. */
export interface MyPageProps {
  snapshot: Snapshot;
  player: Player;
  me: Extract<Me, { role: 'player' }>;
  /** Acts with the player's token. */
  api: Api;
  /** To be called after a change, since no public update tells of a private one. */
  refresh(): void;
}
