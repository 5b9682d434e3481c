/**
 * The delay on moves. What is shown follows from the time at which each stage was received, so all
 * nodes agree without a word between them. Where a change would hide what was shown, as a longer
 * delay or a cleared result would, the record `moves-released` says up to when moves stay shown.
 */
import type * as Wire from '../../shared/types.ts';
import type { ChangedRecord, Store } from '../store/store.ts';
import type { GameId } from '../tournament/log/values.ts';
import { type Game, isFinal, type State } from '../tournament/state.ts';
import { countUpTo, lineOf } from './stages.ts';
import type { KeptGame } from './storage.ts';

/** Times of receipt: for all games, and for single ones. */
export type Released = Readonly<Partial<Record<GameId | 'all', number>>>;

export interface Delay {
  readonly ms: number;
  readonly released: Released;
}

const KEY = 'moves-released';

export async function readDelay(store: Store, { id, settings }: State): Promise<Delay> {
  const ms = settings.moveDelaySeconds * 1000;
  return { ms, released: ms > 0 ? await readReleased(store, id) : {} };
}

async function readReleased(store: Store, tournament: string): Promise<Released> {
  return ((await store.record({ tournament }, KEY)) as Released | null) ?? {};
}

/** What was received up to this time may be shown. */
export function shownUpTo({ ms, released }: Delay, game: Game, now: number): number {
  if (ms === 0 || isFinal(game.result)) return Infinity;
  return Math.max(now - ms, released.all ?? 0, released[game.id] ?? 0);
}

/** A game as anyone may see it. Null if it has neither moves to show nor a link. */
export function shownGame(
  game: Game,
  kept: KeptGame | undefined,
  delay: Delay,
  now: number,
): Wire.Game | null {
  const stages = kept?.stages.slice(0, countUpTo(kept.stages, shownUpTo(delay, game, now))) ?? [];
  const { moves, clocks, fen, lastMove } = lineOf(stages);
  const url = game.online?.link?.url ?? null;
  if (moves.length === 0 && !url) return null;
  const at = moves.length > 0 ? stages[stages.length - 1].at : null;
  const hasWaited = at !== null && at > (delay.released.all ?? 0) && at + delay.ms <= now;
  const movedAt = hasWaited ? at + delay.ms : at;
  return { board: game.board, url, moves, clocks, fen, lastMove, movedAt };
}

/** When more of the game is to be shown. Null if nothing is held back. */
export function nextRelease(game: Game, kept: KeptGame, delay: Delay, now: number): number | null {
  const next = kept.stages.at(countUpTo(kept.stages, shownUpTo(delay, game, now)));
  return next ? next.at + delay.ms : null;
}

/** `reopened` are the games that have just lost their result. */
export async function releaseRecords(
  store: Store,
  before: State,
  after: State,
  reopened: Game[],
): Promise<ChangedRecord[]> {
  const [was, is] = [before.settings.moveDelaySeconds, after.settings.moveDelaySeconds];
  // Before the first round, there are no moves to release.
  if (after.rounds.length === 0 || (is <= was && (is === 0 || reopened.length === 0))) return [];
  const now = Date.now();
  const released = await readReleased(store, after.id);
  const all = Math.max(released.all ?? 0, now - was * 1000);
  const single = Object.entries(released).filter(([, time = 0]) => time > all);
  const value = Object.fromEntries([...single, ...reopened.map(({ id }) => [id, now])]);
  return [{ key: KEY, value: { ...value, all } }];
}
