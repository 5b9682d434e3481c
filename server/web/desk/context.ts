import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Api, Board, Desk, Feed, Result, Snapshot } from '../../../shared/index.ts';
import type { Commands } from './use-commands.ts';
import type { Questions } from './use-questions.tsx';

/** The results entered at this desk, on their way to the server. */
export interface ResultQueue {
  /** The board's result, counting what this desk has entered and the snapshot lacks so far. */
  shown(round: number, board: Board): Result | null;
  isSaving(round: number, board: Board): boolean;
  /** Resolves as soon as the result is on its way: false if the arbiter kept the other one. */
  enter(round: number, board: Board, result: Result | null): Promise<boolean>;
  /** How many results wait for a server that is not answering. */
  unsaved: number;
}

export interface RoundFeed extends Feed {
  round: number;
}

/** What every view of the desk works with. */
export interface DeskContext extends Commands, Questions {
  id: string;
  api: Api;
  snapshot: Snapshot;
  /** It comes a moment after the snapshot, so either may name a player whom the other lacks. */
  desk: Desk;
  results: ResultQueue;
  /** What electronic boards have sent for the round in view, or else for the last. */
  feed: RoundFeed | null;
  /** The address of one of the desk's views. */
  pathTo(view: string): string;
}

export const DeskContext = createContext<DeskContext | null>(null);

export function useDesk(): DeskContext {
  return useContext(DeskContext) as DeskContext;
}
