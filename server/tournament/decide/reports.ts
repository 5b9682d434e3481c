/** Players report their own games. A loss counts at once; anything else waits for the opponent. */
import { formatResult, type Result, sideResult } from '../../../shared/results.ts';
import { openBoards, seatOf } from '../../../shared/scores.ts';
import type { Board, Claim, PlayerId, Report } from '../../../shared/types.ts';
import { after } from '../after.ts';
import type { Event } from '../events.ts';
import { Refusal } from '../refusal.ts';
import { playerOf, refuseIfOver, roundOf, type State } from '../state.ts';
import { setResult } from './results.ts';

const BY_WHITE = { win: '1-0', draw: '1/2-1/2', loss: '0-1', 'no-show': '+/-' } as const;
const BY_BLACK = { win: '0-1', draw: '1/2-1/2', loss: '1-0', 'no-show': '-/+' } as const;

const AGREES_WITH: Record<string, Claim[]> = {
  win: ['win'],
  draw: ['draw'],
  loss: ['loss'],
  'forfeit-win': ['win', 'no-show'],
  'forfeit-loss': ['loss'],
};

function judge(white: Claim | null, black: Claim | null): Pick<Report, 'state' | 'result'> {
  if (white === 'loss') return { state: 'recorded', result: black === 'no-show' ? '-/+' : '0-1' };
  if (black === 'loss') return { state: 'recorded', result: white === 'no-show' ? '+/-' : '1-0' };
  if (white === 'draw' && black === 'draw') return { state: 'recorded', result: '1/2-1/2' };
  let result: Result | null = null;
  if (white && white !== 'dispute' && !black) result = BY_WHITE[white];
  if (black && black !== 'dispute' && !white) result = BY_BLACK[black];
  return { state: result ? 'pending' : 'conflict', result };
}

/** Where a board's reports stand; null if it has neither a report nor a result. */
export function reportOn({ inPlay, snapshot }: State, round: number, board: Board): Report | null {
  const address = { round, board: board.board };
  if (board.result) {
    const unclaimed = { white: null, black: null, confirmsAt: null };
    return { ...address, ...unclaimed, state: 'recorded', result: board.result };
  }
  const [white, black] = [inPlay.claims[board.white], inPlay.claims[board.black]];
  if (round !== snapshot.rounds.length || (!white && !black)) return null;
  const claims = { white: white?.claim ?? null, black: black?.claim ?? null };
  const verdict = judge(claims.white, claims.black);
  const confirmsAt = verdict.state === 'pending' ? (white ?? black).confirmsAt : null;
  return { ...address, ...claims, ...verdict, confirmsAt };
}

export function waitingReports(state: State): Report[] {
  if (Object.keys(state.inPlay.claims).length === 0) return [];
  const { rounds } = state.snapshot;
  return openBoards(rounds.at(-1)).flatMap((it) => reportOn(state, rounds.length, it) ?? []);
}

export interface NewClaim {
  player: PlayerId;
  round: number;
  claim: Claim;
}

export function report(state: State, { player, round, claim }: NewClaim, now: number): Event[] {
  const { name } = playerOf(state, player);
  const seat = seatOf(roundOf(state, round), player);
  if (!seat) throw new Refusal('conflict', `${name} has no game in round ${round} to report.`);
  const { board, result } = seat.board;
  if (result) {
    if (AGREES_WITH[sideResult(result, seat.colour)]?.includes(claim)) return [];
    const recorded = `Board ${board} of round ${round} is recorded as ${formatResult(result)}`;
    throw new Refusal('overwrite', `${recorded}. Only an arbiter can change that.`, { result });
  }
  refuseIfOver(state);
  const { claims } = state.inPlay;
  if (claims[player]?.claim === claim) return [];
  const theirs = claims[seat.opponent]?.claim ?? null;
  if (claim === 'dispute' && !theirs) {
    throw new Refusal('conflict', 'Your opponent has reported nothing. Report your own result.');
  }
  const confirmsAt = after(now, state.snapshot.settings.confirmSeconds);
  const reported: Event = { type: 'reported', board, player, claim, confirmsAt };
  const verdict = seat.colour === 'white' ? judge(claim, theirs) : judge(theirs, claim);
  if (verdict.state !== 'recorded') return [reported];
  return [reported, ...setResult(state, { round, board }, verdict)];
}
