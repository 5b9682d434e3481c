import { MAX_PLAYERS, MAX_ROUNDS } from '../engine/vocabulary.ts';

/** What the server accepts. Lengths are in UTF-16 code units. */
export const LIMITS = {
  players: MAX_PLAYERS,
  rounds: MAX_ROUNDS,
  tiebreaks: 10,
  /** Of one penalty or bonus: what the columns of a TRF hold. */
  adjustment: 99.9,
  forbiddenGroups: 500,
  arbiterTokens: 50,
  nameLength: 100,
  /** Of a line in the heading of the rating report. */
  detailLength: 200,
  deputyArbiters: 50,
  textLength: 500,
  jsonBytes: 1024 * 1024,
  /** For the routes that are open to anyone, or to players. */
  publicJsonBytes: 16 * 1024,
  fileBytes: 12 * 1024 * 1024,
  /** Of the parts of a workbook that hold its cells. */
  unpackedBytes: 32 * 1024 * 1024,
  moveDelaySeconds: 3600,
  /** Of one feed of games, and of one game in it. */
  feedBytes: 4 * 1024 * 1024,
  feedGames: 1000,
  gameBytes: 64 * 1024,
  /** Half-moves of one game. */
  plies: 1000,
  /** For each tournament. */
  feedsPerMinute: 600,
  /** That one `watchGames` can name. */
  watchedBoards: 100,
  /** Rounds whose games one socket may watch. */
  watchedRounds: 20,
} as const;
