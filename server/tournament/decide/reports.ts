/** Players report their own games. A loss counts at once; anything else waits for the opponent. */
import { opposite } from '../../../engine/board-result.ts';
import type { Colour } from '../../../engine/vocabulary.ts';
import { formatResult, makeResult, type SideResult, sideOf } from '../../../shared/results.ts';
import type { Event } from '../log/events.ts';
import type { BoardResult, Claim, PlayerId } from '../log/values.ts';
import { Refusal } from '../refusal.ts';
import { addSeconds } from '../settings.ts';
import {
  type Game,
  gameOfPlayer,
  openGames,
  opponentIn,
  playerOf,
  refuseIfOver,
  roundOf,
  type State,
} from '../state.ts';
import { changeResult } from './results.ts';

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

const AGREES_WITH: Record<SideResult, Claim[]> = {
  win: ['win'],
  draw: ['draw'],
  loss: ['loss'],
  'forfeit-win': ['win', 'no-show'],
  'forfeit-loss': ['loss'],
  pending: [],
};

function winFor(winner: Colour, isForfeit: boolean): BoardResult {
  if (isForfeit) return { kind: 'forfeit', winner };
  const sideFor = (colour: Colour): 'win' | 'loss' => (colour === winner ? 'win' : 'loss');
  return { kind: 'played', white: sideFor('white'), black: sideFor('black'), rated: true };
}

function combine(claims: Record<Colour, Claim | null>): Pick<Report, 'state' | 'result'> {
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
  const { [game.white]: white, [game.black]: black } = inPlay.claims[game.id] ?? {};
  const first = white ?? black;
  if (!first) return null;
  const claims = { white: white?.claim ?? null, black: black?.claim ?? null };
  const combined = combine(claims);
  const confirmsAt = combined.state === 'pending' ? first.confirmsAt : null;
  return { game, ...claims, ...combined, confirmsAt };
}

export function waitingReports(state: State): Report[] {
  if (Object.keys(state.inPlay.claims).length === 0) return [];
  return openGames(state.rounds.at(-1)).flatMap((game) => reportOn(state, game) ?? []);
}

export interface NewClaim {
  player: PlayerId;
  round: number;
  claim: Claim;
}

export function report(state: State, { player, round, claim }: NewClaim, now: number): Event[] {
  const { name } = playerOf(state, player);
  const game = gameOfPlayer(roundOf(state, round), player);
  if (!game) throw new Refusal('conflict', `${name} has no game in round ${round} to report.`);
  const colour = game.white === player ? 'white' : 'black';
  if (game.result) {
    if (AGREES_WITH[sideOf(game.result, colour)].includes(claim)) return [];
    const result = makeResult(game.result);
    const recorded = `Board ${game.board} of round ${round} is recorded as ${formatResult(result)}`;
    throw new Refusal('overwrite', `${recorded}. Only an arbiter can change that.`, { result });
  }
  refuseIfOver(state);
  const claims = state.inPlay.claims[game.id] ?? {};
  if (claims[player]?.claim === claim) return [];
  const theirs = claims[opponentIn(game, player)]?.claim ?? null;
  if (claim === 'dispute' && !theirs) {
    throw new Refusal('conflict', 'Your opponent has reported nothing. Report your own result.');
  }
  const confirmsAt = addSeconds(now, state.settings.confirmSeconds);
  const reported: Event = { type: 'reported', game: game.id, player, claim, confirmsAt };
  const combined = combine({ white: theirs, black: theirs, [colour]: claim });
  if (combined.state !== 'recorded') return [reported];
  return [reported, ...changeResult(state, round, game, combined.result)];
}
