import type { Obstacle } from './dutch/public-types.ts';
import type { DeadEndCause } from './obstacle-sentences.ts';

/**
 * The caller asked for a round, a player, a code or a number that does not exist. Its message can
 * be shown to a user, which that of any other `RangeError` cannot.
 */
export class ArgumentError extends RangeError {}

/** Every way to pair the round breaks an absolute criterion. */
export class NoLegalPairingError extends Error {
  override readonly name = 'NoLegalPairingError';
  readonly round: number;
  /** The pairing numbers of the players who cannot all be given an opponent or the bye. */
  readonly players: number[];
  /** What stands in their way. */
  readonly obstacles: (Obstacle | 'bye')[];
  /** The same, each with its article. */
  readonly causes: DeadEndCause[];

  constructor(
    message: string,
    round: number,
    players: number[],
    obstacles: (Obstacle | 'bye')[],
    causes: DeadEndCause[] = obstacles.map((obstacle) => ({ obstacle, article: null })),
  ) {
    super(message);
    this.round = round;
    this.players = players;
    this.obstacles = obstacles;
    this.causes = causes;
  }
}
