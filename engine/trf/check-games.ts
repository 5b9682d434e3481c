/** Every game is written twice, once by each player. The two records must tell one story. */

import { opposite } from '../board-result.ts';
import type { Outcome } from '../tournament.ts';
import type { ParseState } from './parse-state.ts';
import { type PlayerLine, roundPlace } from './read-player.ts';
import { COLOUR_OFFSET, RESULT_OFFSET } from './read-round.ts';

type BoardOutcome = Exclude<Outcome, { kind: 'bye' }>;

const HALVES = { win: 2, draw: 1, loss: 0 };
const WORDS = { win: 'a win', draw: 'a draw', loss: 'a loss' };

export function checkGames(state: ParseState): void {
  for (const entry of state.players.values()) {
    if (!entry.isComplete) continue;
    const { outcomes } = entry.player;
    for (let round = 1; round <= outcomes.length; round++) {
      const outcome = outcomes[round - 1];
      if (outcome && outcome.kind !== 'bye') checkGame(entry, round, outcome, state);
    }
  }
}

function checkGame(entry: PlayerLine, round: number, own: BoardOutcome, state: ParseState): void {
  const { number } = entry.player;
  const other = state.players.get(own.opponent);
  if (other && !other.isComplete) return;
  const theirs = other?.player.outcomes[round - 1];
  if (!other || other === entry || !theirs || theirs.kind === 'bye' || theirs.opponent !== number) {
    const cause = other ? mismatch(entry, other, theirs) : missing(own.opponent, state);
    state.diagnostics.error(roundPlace(entry.line, round, 'opponent'), cause);
  } else if (entry.line < other.line) {
    compare(entry, other, round, own, theirs, state);
  }
}

function missing(opponent: number, { statedPlayers, players }: ParseState): string {
  const isShort = statedPlayers !== null && statedPlayers > players.size;
  const hint = `, and the file holds only ${players.size} of the ${statedPlayers} that it announces`;
  return `there is no player ${opponent}${isShort ? hint : ''}`;
}

function mismatch(entry: PlayerLine, other: PlayerLine, theirs?: Outcome | null): string {
  const opponent = other.player.number;
  if (other === entry) return `player ${opponent} cannot be their own opponent`;
  const instead = theirs && theirs.kind !== 'bye' ? `player ${theirs.opponent}` : 'nobody';
  return `player ${entry.player.number} meets player ${opponent} here, who on line ${other.line} meets ${instead}`;
}

function compare(
  entry: PlayerLine,
  other: PlayerLine,
  round: number,
  own: BoardOutcome,
  theirs: BoardOutcome,
  { diagnostics }: ParseState,
): void {
  if (own.colour && own.colour === theirs.colour) {
    const cause = `the colours disagree: ${both(entry, own.colour, other, own.colour)}`;
    diagnostics.error(roundPlace(entry.line, round, 'colour', COLOUR_OFFSET), cause);
    return;
  }
  if (!own.colour && theirs.colour) own.colour = opposite(theirs.colour);
  if (!theirs.colour && own.colour) theirs.colour = opposite(own.colour);
  const agreement = classifyResults(own, theirs);
  if (agreement === 'usual') return;
  const place = roundPlace(entry.line, round, 'result', RESULT_OFFSET);
  const results = both(entry, describe(own), other, describe(theirs));
  if (agreement === 'penalty') diagnostics.warn(place, `this is read as a penalty: ${results}`);
  else diagnostics.error(place, `the results disagree: ${results}`);
}

/** An arbiter may score a game 0-0 or ½-0, but never give out more than the game is worth. */
function classifyResults(
  own: BoardOutcome,
  theirs: BoardOutcome,
): 'usual' | 'penalty' | 'contradiction' {
  if (own.kind === 'game' && theirs.kind === 'game') {
    const halves = HALVES[own.result] + HALVES[theirs.result];
    return halves === 2 ? 'usual' : halves < 2 ? 'penalty' : 'contradiction';
  }
  if (own.kind === 'forfeit' && theirs.kind === 'forfeit') {
    return own.won && theirs.won ? 'contradiction' : 'usual';
  }
  return own.kind === theirs.kind ? 'usual' : 'contradiction';
}

function describe(outcome: BoardOutcome): string {
  if (outcome.kind === 'pending') return 'no result';
  if (outcome.kind === 'game') return WORDS[outcome.result];
  return outcome.won ? 'a win by forfeit' : 'a loss by forfeit';
}

function both(entry: PlayerLine, own: string, other: PlayerLine, theirs: string): string {
  return `player ${entry.player.number} has ${own}, and player ${other.player.number} on line ${other.line} has ${theirs}`;
}
