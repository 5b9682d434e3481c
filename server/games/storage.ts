/**
 * Where moves are kept. Every change goes to the passing topic `moves:TOURNAMENT`, under the game's
 * id. A game that has ended is also the tournament's record `moves/ROUND/GAME`, which counts once
 * the passing value is gone.
 */
import type { ChangedRecord, Store } from '../store/store.ts';
import type { GameId } from '../tournament/log/values.ts';
import type { Game } from '../tournament/state.ts';
import type { Stage } from './stages.ts';

export interface KeptGame {
  /** The id of the game on Lichess; null over the board. */
  readonly link: string | null;
  readonly stages: readonly Stage[];
  /** It has a record, which every later change must reach too. */
  readonly isStored: boolean;
}

export type KeptGames = Map<GameId, KeptGame>;

export interface GameChange {
  readonly round: number;
  readonly game: GameId;
  readonly kept: KeptGame;
}

/** Long enough for a game that is adjourned overnight. */
export const PASSING_SECONDS = 36 * 3600;

export const movesTopic = (tournament: string): string => `moves:${tournament}`;
const roundPrefix = (round: number): string => `moves/${round}/`;

export function gameRecord(round: number, game: GameId, kept: KeptGame | null): ChangedRecord {
  return { key: roundPrefix(round) + game, value: kept };
}

/** Moves that were kept for an earlier link, or before there was one, are another game's. */
export function keptFor(all: KeptGames, { id, online }: Game): KeptGame | undefined {
  const kept = all.get(id);
  return kept?.link === (online?.link?.id ?? null) ? kept : undefined;
}

/** Left out, `games` are all of the tournament's. */
export async function readPassing(
  store: Store,
  tournament: string,
  games?: GameId[],
): Promise<KeptGames> {
  return (await store.passing.read(movesTopic(tournament), games)) as KeptGames;
}

/** Left out, `round` stands for all of them. */
export async function readStored(
  store: Store,
  tournament: string,
  round?: number,
): Promise<KeptGames> {
  const records = await store.records({ tournament }, round ? roundPrefix(round) : 'moves/');
  return new Map([...records].map(([key, kept]) => [key.split('/')[2], kept as KeptGame]));
}

export async function readAllGames(store: Store, tournament: string): Promise<KeptGames> {
  const passing = await readPassing(store, tournament);
  return new Map([...(await readStored(store, tournament)), ...passing]);
}

/** Some games of a round. The answer may hold others too. */
export async function readGames(
  store: Store,
  tournament: string,
  round: number,
  games: GameId[],
): Promise<KeptGames> {
  const passing = await readPassing(store, tournament, games);
  if (games.every((id) => passing.has(id))) return passing;
  return new Map([...(await readStored(store, tournament, round)), ...passing]);
}

/** The records come first, so that nothing is pushed as stored before it is. */
export async function writeGames(
  store: Store,
  tournament: string,
  changes: GameChange[],
): Promise<void> {
  if (changes.length === 0) return;
  const records = changes.flatMap(({ round, game, kept }) =>
    kept.isStored ? gameRecord(round, game, kept) : [],
  );
  if (records.length > 0 && !(await store.writeRecords({ tournament }, records))) return;
  const values = Object.fromEntries(changes.map(({ game, kept }) => [game, kept]));
  await store.passing.write(movesTopic(tournament), values, PASSING_SECONDS);
}

export async function eraseTopic(store: Store, topic: string): Promise<void> {
  const erasures = [...(await store.passing.read(topic)).keys()].map((key) => [key, null]);
  if (erasures.length > 0) await store.passing.write(topic, Object.fromEntries(erasures), 1);
}
