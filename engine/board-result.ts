/** A game's result for both players at once, and what it is to each of them. */
import type { Colour, GameResult, Outcome } from './tournament.ts';

export type BoardResult =
  /** An arbiter's penalty can leave both players with less than the game was worth. */
  | { kind: 'played'; white: GameResult; black: GameResult; rated: boolean }
  /** With no winner, both players forfeited. */
  | { kind: 'forfeit'; winner: Colour | null }
  | { kind: 'adjourned' };

export function opposite(colour: Colour): Colour {
  return colour === 'white' ? 'black' : 'white';
}

/** The forfeit of whoever is not there. Null if both players are. */
export function forfeitOfAbsent(isThere: (colour: Colour) => boolean): BoardResult | null {
  const present = (['white', 'black'] as const).filter(isThere);
  return present.length === 2 ? null : { kind: 'forfeit', winner: present.at(0) ?? null };
}

/**
 * The round of the player who had `colour`. A game with no result is pending. Points don't depend
 * on the opponent, who may then be left out.
 */
export function outcomeFor(
  result: BoardResult | null,
  colour: Colour,
  opponent = 0,
): Exclude<Outcome, { kind: 'bye' }> {
  switch (result?.kind) {
    case 'played':
      return { kind: 'game', opponent, colour, result: result[colour], rated: result.rated };
    case 'forfeit':
      return { kind: 'forfeit', opponent, colour, won: result.winner === colour };
    default:
      return { kind: 'pending', opponent, colour };
  }
}

/** The result that two players' records of one game give; null while it is pending. */
export function boardResultOf(white?: Outcome | null, black?: Outcome | null): BoardResult | null {
  if (white?.kind === 'forfeit' && black?.kind === 'forfeit') {
    return { kind: 'forfeit', winner: white.won ? 'white' : black.won ? 'black' : null };
  }
  if (white?.kind !== 'game' || black?.kind !== 'game') return null;
  const rated = white.rated && black.rated;
  return { kind: 'played', white: white.result, black: black.result, rated };
}

/** The result after the players have changed colours, each keeping what they scored. */
export function withColoursSwapped(result: BoardResult | null): BoardResult | null {
  switch (result?.kind) {
    case 'played':
      return { ...result, white: result.black, black: result.white };
    case 'forfeit':
      return { ...result, winner: result.winner && opposite(result.winner) };
    default:
      return result;
  }
}
