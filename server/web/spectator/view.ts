import { createContext } from 'preact';
import type { Snapshot } from '../../../shared/index.ts';
import type { Following } from './following.tsx';

/** What every view of a tournament is drawn from. */
export interface ViewProps {
  snapshot: Snapshot;
  following: Following;
  /** What the reader searches for. */
  query: string;
}

/** The path of the tournament being shown, such as `/t/abc`. */
export const TournamentPath = createContext('');
