/** What the players' reports amount to. A loss counts at once; anything else waits for an answer. */
import { opposite } from '../../engine/board-result.ts';
import type { Colour } from '../../engine/vocabulary.ts';
import type { BoardResult, Claim } from './log/values.ts';
import { type Game, openGames, type State } from './state.ts';

/** Where the reports on a game stand. */
export interface Report {
  game: Game;
  state: 'pending' | 'conflict' | 'recorded';
  white: Claim | null;
  black: Claim | null;
  /** What is recorded, or will be at `confirmsAt` unless the opponent objects. */
  result: BoardResult | null;
  confirmsAt: number | null;
}

export const DRAW: BoardResult = { kind: 'played', white: 'draw', black: 'draw', rated: true };

export function winFor(winner: Colour, isForfeit: boolean): BoardResult {
  if (isForfeit) return { kind: 'forfeit', winner };
  const sideFor = (colour: Colour): 'win' | 'loss' => (colour === winner ? 'win' : 'loss');
  return { kind: 'played', white: sideFor('white'), black: sideFor('black'), rated: true };
}

export function combine(claims: Record<Colour, Claim | null>): Pick<Report, 'state' | 'result'> {
  const colours = ['white', 'black'] as const;
  const loser = colours.find((colour) => claims[colour] === 'loss');
  if (loser) {
    const winner = opposite(loser);
    return { state: 'recorded', result: winFor(winner, claims[winner] === 'no-show') };
  }
  if (claims.white === 'draw' && claims.black === 'draw')
    return { state: 'recorded', result: DRAW };
  const alone = colours.find((colour) => claims[opposite(colour)] === null);
  if (!alone || claims[alone] === 'dispute') return { state: 'conflict', result: null };
  const result = claims[alone] === 'draw' ? DRAW : winFor(alone, claims[alone] === 'no-show');
  return { state: 'pending', result };
}

/** Null if the game has neither a report nor a result. */
export function reportOn({ inPlay }: State, game: Game): Report | null {
  const { result } = game;
  if (result)
    return { game, state: 'recorded', white: null, black: null, result, confirmsAt: null };
  const reports = inPlay.reports[game.id];
  const { [game.white]: white = null, [game.black]: black = null } = reports?.claims ?? {};
  if (!reports || !(white ?? black)) return null;
  const combined = combine({ white, black });
  const confirmsAt = combined.state === 'pending' ? reports.confirmsAt : null;
  return { game, white, black, ...combined, confirmsAt };
}

export function waitingReports(state: State): Report[] {
  return reportedGames(state).flatMap((game) => reportOn(state, game) ?? []);
}

/** The open games of which a player has said something, even if they took it back. */
export function reportedGames({ inPlay, rounds }: State): Game[] {
  if (Object.keys(inPlay.reports).length === 0) return [];
  return openGames(rounds.at(-1)).filter(({ id }) => inPlay.reports[id]);
}
