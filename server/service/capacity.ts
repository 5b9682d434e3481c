/** How large a tournament this process can serve, by the memory that it really has. */
import { getHeapStatistics } from 'node:v8';
import { counted } from '../../engine/english.ts';
import { Refusal } from '../tournament/refusal.ts';
import type { State } from '../tournament/state.ts';

/** `rounds` are those that have been published. */
export interface Size {
  players: number;
  rounds: number;
}

const MB = 2 ** 20;
/** What the server needs with no tournament, its watchers' share included. */
const BASE_BYTES = 48 * MB;
/**
 * A row is one player's round. It takes 110 bytes in the state, 60 in the snapshot and 120 in the
 * ranking. The rest is for the while that it is loaded, or that all its views are made at once.
 */
const ROW_BYTES = 1000;
/** A player takes as much as this many of their rounds. */
const PLAYER_ROWS = 4;
/** The part of V8's limit that is for new objects only. */
const NURSERY_BYTES = 48 * MB;
/** Beside the heap, a process holds its code, its threads and the answers that it is sending. */
const MEMORY_PER_HEAP = 2;
const MIN_ROWS = 10_000;

/** The heap for lasting objects, or as much of it as a container's limit leaves room for. */
export function usableHeap(limit: number, flags: string[], container = 0): number {
  const given = [...flags.join(' ').matchAll(/--max[-_]old[-_]space[-_]size[= ](\d+)/g)].at(-1);
  const heap = Math.min(limit - NURSERY_BYTES, Number(given?.[1]) * MB || Infinity);
  return container > 0 ? Math.min(heap, container / MEMORY_PER_HEAP) : heap;
}

export const HEAP_BYTES = usableHeap(
  getHeapStatistics().heap_size_limit,
  [process.env.NODE_OPTIONS ?? '', ...process.execArgv],
  process.constrainedMemory(),
);

export function sizeOf({ players, rounds }: State): Size {
  return { players: players.length, rounds: rounds.length };
}

export function rowsOf({ players, rounds }: Size): number {
  return players * (rounds + PLAYER_ROWS);
}

/** The most rows of one tournament, and of all that are in memory together. */
export function maxRows(heapBytes: number): number {
  return Math.max(MIN_ROWS, Math.floor((heapBytes - BASE_BYTES) / ROW_BYTES));
}

/** `outcome` says, in a sentence, what has become of the request. */
export function refuseIfTooLarge(size: Size, heapBytes: number, outcome: string): void {
  if (rowsOf(size) <= maxRows(heapBytes)) return;
  const needed = Math.ceil((BASE_BYTES + rowsOf(size) * ROW_BYTES) / MB / 64) * 64;
  const what = `${counted(size.players, 'player')} and ${counted(size.rounds, 'round')}`;
  throw new Refusal(
    'too-large',
    `${outcome} A tournament of ${what} needs ${needed} MB of memory for Node's heap, and this ` +
      `server has ${Math.floor(heapBytes / MB)} MB. Start the server with ` +
      `NODE_OPTIONS=--max-old-space-size=${needed}, on a machine or in a container with at least ` +
      `${needed * MEMORY_PER_HEAP} MB.`,
  );
}
