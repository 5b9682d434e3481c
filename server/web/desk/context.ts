import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Api, Desk, Snapshot } from '../../../shared/index.ts';
import type { ResultEntry } from './results/use-result-entry.ts';
import type { Commands } from './use-commands.ts';
import type { Questions } from './use-questions.tsx';

/** What every view of the desk works with. */
export interface Workplace extends Commands, Questions {
  id: string;
  api: Api;
  snapshot: Snapshot;
  /** It comes a moment after the snapshot, so either may name a player whom the other lacks. */
  desk: Desk;
  results: ResultEntry;
  /** The address of one of the desk's views. */
  pathTo(view: string): string;
}

export const DeskContext = createContext<Workplace | null>(null);

export function useDesk(): Workplace {
  return useContext(DeskContext) as Workplace;
}
