/** Players report their own games, and take reports back. */
import { opposite } from '../../../engine/board-result.ts';
import { counted } from '../../../engine/english.ts';
import type { Colour } from '../../../engine/vocabulary.ts';
import { isOver } from '../../../shared/progress.ts';
import { formatResult, makeResult, type SideResult, sideOf } from '../../../shared/results.ts';
import type { Event } from '../log/events.ts';
import type { Claim, PlayerId } from '../log/values.ts';
import { Refusal } from '../refusal.ts';
import { combine, reportOn } from '../report-state.ts';
import { addSeconds } from '../settings.ts';
import {
  type Game,
  gameOfPlayer,
  isRunning,
  opponentIn,
  playerOf,
  refuseIfOver,
  roundOf,
  type State,
} from '../state.ts';
import { reportedResult } from './results.ts';

/** Each report or withdrawal gives the opponent time to answer, so more could hold a round up. */
const MAX_REPORTS = 5;
/** No further round closes the last one, so its reports can be taken back for this long. */
const LAST_ROUND_SECONDS = 600;

const AGREES_WITH: Record<SideResult, Claim[]> = {
  win: ['win'],
  draw: ['draw'],
  loss: ['loss'],
  'forfeit-win': ['win', 'no-show'],
  'forfeit-loss': ['loss'],
  pending: [],
};

export interface NewClaim {
  player: PlayerId;
  round: number;
  claim: Claim;
}

export function report(state: State, { player, round, claim }: NewClaim, now: number): Event[] {
  const game = ownGame(state, player, round);
  const colour = colourIn(game, player);
  if (game.result) {
    if (AGREES_WITH[sideOf(game.result, colour)].includes(claim)) return [];
    const result = makeResult(game.result);
    const recorded = `Board ${game.board} of round ${round} is recorded as ${formatResult(result)}`;
    throw new Refusal('overwrite', `${recorded}. Only an arbiter can change that.`, { result });
  }
  refuseIfOver(state);
  const claims = state.inPlay.reports[game.id]?.claims ?? {};
  if (claims[player] === claim) return [];
  const theirs = claims[opponentIn(game, player)] ?? null;
  if (claim === 'dispute' && !theirs) {
    throw new Refusal('conflict', 'Your opponent has reported nothing. Report your own result.');
  }
  if (claim === 'no-show' && isRunning(game) && !state.siteDown) {
    const cause = 'Your opponent has come, and the game has begun';
    throw new Refusal('conflict', `${cause}. Its result comes by itself.`);
  }
  if (claim === 'no-show') refuseEarlyNoShow(state, opponentIn(game, player), now);
  const confirmsAt = addSeconds(now, state.settings.confirmSeconds);
  const reported: Event = { type: 'reported', game: game.id, player, claim, confirmsAt };
  const combined = combine({ white: theirs, black: theirs, [colour]: claim });
  if (combined.state === 'recorded') {
    return [reported, ...reportedResult(state, game, combined.result)];
  }
  if (hasReportedEnough(state, game, player)) throw tooManyReports();
  return [reported];
}

export function earliestNoShow({ settings, rounds, inPlay }: State): number {
  return addSeconds(rounds[rounds.length - 1].publishedAt + inPlay.lostMs, settings.noShowSeconds);
}

function refuseEarlyNoShow(state: State, opponent: PlayerId, now: number): void {
  const { settings } = state;
  const seconds = Math.ceil((earliestNoShow(state) - now) / 1000);
  const { name, status } = playerOf(state, opponent);
  if (settings.noShowSeconds === 0 || seconds <= 0 || status !== 'active') return;
  const wait =
    seconds < 60 ? counted(seconds, 'second') : counted(Math.ceil(seconds / 60), 'minute');
  const detail = `The round has only just begun. If ${name} has not come in ${wait}, report it then.`;
  throw new Refusal('conflict', detail);
}

/** A player who leaves gives up a game that is neither running nor reported. They can undo that. */
export function forfeitOnLeaving(state: State, player: PlayerId, now: number): Event[] {
  const round = state.rounds.at(-1);
  const game = round && gameOfPlayer(round, player);
  if (!game || reportOn(state, game) || isRunning(game) || isOver(state)) return [];
  const result = { kind: 'forfeit', winner: opposite(colourIn(game, player)) } as const;
  return [
    { type: 'reported', game: game.id, player, claim: 'loss', confirmsAt: now, leaving: true },
    { type: 'result-set', round: round.number, game: game.id, result, reported: true },
  ];
}

export function withdrawReport(
  state: State,
  { player, round }: Omit<NewClaim, 'claim'>,
  now: number,
): Event[] {
  const game = ownGame(state, player, round);
  if (!game.result && !state.inPlay.reports[game.id]?.claims[player]) return [];
  const refusal = refusalToWithdraw(state, game, player, now);
  if (refusal) throw refusal;
  const confirmsAt = addSeconds(now, state.settings.confirmSeconds);
  const withdrawn: Event = { type: 'report-withdrawn', game: game.id, player, confirmsAt };
  return [withdrawn, ...reportedResult(state, game, null)];
}

export function canWithdrawReport(state: State, player: PlayerId, now: number): boolean {
  const round = state.rounds.at(-1);
  const game = round && gameOfPlayer(round, player);
  return game !== undefined && !refusalToWithdraw(state, game, player, now);
}

function refusalToWithdraw(
  state: State,
  game: Game,
  player: PlayerId,
  now: number,
): Refusal | null {
  const refusal = (cause: string): Refusal =>
    new Refusal('conflict', `${cause}. If the result is wrong, ask the organiser to correct it.`);
  const reports = state.inPlay.reports[game.id];
  if (!state.rounds.at(-1)?.boardByGame.has(game.id)) return refusal('The next round is paired');
  if (!reports?.claims[player]) return refusal('The result is not from a report of yours');
  if (state.ended || (isOver(state) && now > addSeconds(reports.at, LAST_ROUND_SECONDS))) {
    return refusal('The tournament is over');
  }
  // One more must be left, for the right result.
  return hasReportedEnough(state, game, player, 1) ? tooManyReports() : null;
}

function hasReportedEnough(state: State, game: Game, player: PlayerId, spare = 0): boolean {
  const own = state.inPlay.reports[game.id]?.authors.filter((id) => id === player) ?? [];
  return state.settings.automatic && own.length + spare >= MAX_REPORTS;
}

function tooManyReports(): Refusal {
  const cause = 'You have changed your report of this game too often';
  return new Refusal('conflict', `${cause}. If it is wrong, ask the organiser to correct it.`);
}

function ownGame(state: State, player: PlayerId, round: number): Game {
  const { name } = playerOf(state, player);
  const game = gameOfPlayer(roundOf(state, round), player);
  if (!game) throw new Refusal('conflict', `${name} has no game in round ${round} to report.`);
  return game;
}

function colourIn({ white }: Game, player: PlayerId): Colour {
  return white === player ? 'white' : 'black';
}
