/** What arbiters see beyond the snapshot, and what a player sees of their own affairs. */
import { counted } from '../../../engine/english.ts';
import { isRoundRobin } from '../../../engine/vocabulary.ts';
import { isOver } from '../../../shared/progress.ts';
import { makeResult } from '../../../shared/results.ts';
import type * as Wire from '../../../shared/types.ts';
import { byesLeft } from '../decide/byes.ts';
import { isStale } from '../decide/drafts.ts';
import { unpairedIn } from '../decide/findings.ts';
import { entryOf } from '../decide/identity.ts';
import { canWithdrawReport } from '../decide/reports.ts';
import type { PlayerId } from '../log/values.ts';
import { type Report, reportOn, waitingReports } from '../report-state.ts';
import { describeMissed } from '../sentences/failures.ts';
import { describeFinding } from '../sentences/findings.ts';
import { actorName } from '../sentences/names.ts';
import {
  type Draft,
  gameOfPlayer,
  nextRound,
  playerOf,
  playersToPair,
  type State,
} from '../state.ts';

const WORST_GRADE_FIRST = ['breaks', 'departs', 'harmless'] as const;

export function deskOf(state: State): Wire.Desk {
  const { seq, players } = state;
  const entries: Wire.Desk['entries'] = {};
  for (const player of players) {
    const { fideId, birthYear, sex } = entryOf(state, player);
    entries[player.id] = { fideId, birthYear, sex, byes: [] };
  }
  for (const { player, ...bye } of byesAhead(state)) entries[player].byes.push(bye);
  const authors = (state.rounds.at(-1)?.games ?? []).flatMap(({ board, enteredBy }) =>
    enteredBy ? [[board, actorName(state, enteredBy)]] : [],
  );
  return {
    seq,
    entries,
    forbidden: state.forbidden,
    draft: state.draft && draftView(state, state.draft),
    reports: waitingReportViews(state),
    enteredBy: Object.fromEntries(authors),
    missed: state.missedNotices.map(describeMissed),
    warnings: warningsOf(state),
  };
}

/** Players who have left since the draft was saved are taken off it, with their boards. */
export function draftView(state: State, draft: Draft): Wire.Draft {
  const { pairs } = draft;
  const findings = draft.findings.map((finding) => describeFinding(state, finding));
  const toPair = new Set(playersToPair(state).map(({ id }) => id));
  const remaining = {
    boards: pairs.boards.filter(({ white, black }) => toPair.has(white) && toPair.has(black)),
    bye: pairs.bye !== null && toPair.has(pairs.bye) ? pairs.bye : null,
  };
  return {
    round: nextRound(state),
    ...remaining,
    unpaired: unpairedIn(state, remaining),
    grade: WORST_GRADE_FIRST.find((grade) => findings.some((it) => it.grade === grade)) ?? null,
    findings,
    stale: isStale(draft, state),
  };
}

export function reportView(
  { rounds, inPlay }: State,
  { game, result, ...report }: Report,
  round = rounds.length,
): Wire.Report {
  const { at = 0, confirmsAt: closesAt } = inPlay.reports[game.id] ?? {};
  const isLate = report.state === 'conflict' && at >= (rounds[round - 1].deadline ?? Infinity);
  const view = { round, board: game.board, ...report, result: makeResult(result) };
  return isLate ? { ...view, closesAt } : view;
}

export function waitingReportViews(state: State): Wire.Report[] {
  return waitingReports(state).map((report) => reportView(state, report));
}

export function playerView(
  state: State,
  id: PlayerId,
  now: number,
): Extract<Wire.Me, { role: 'player' }> {
  const round = state.rounds.at(-1);
  const game = round && gameOfPlayer(round, id);
  const report = game?.result === null ? reportOn(state, game) : null;
  return {
    role: 'player',
    player: playerOf(state, id).id,
    byes: byesAhead(state).flatMap(({ player, ...bye }) => (player === id ? bye : [])),
    byesLeft: byesLeft(state, id),
    report: report && reportView(state, report),
    ...(canWithdrawReport(state, id, now) && { canTakeBack: true }),
  };
}

function byesAhead(
  state: State,
): (Wire.Desk['entries'][PlayerId]['byes'][number] & { player: PlayerId })[] {
  return state.requestedByes
    .filter(({ round }) => round >= nextRound(state) && round <= state.settings.rounds)
    .map((bye) => ({ ...bye, kind: bye.kind === 'pairing' ? 'full' : bye.kind }))
    .sort((a, b) => a.round - b.round);
}

function warningsOf(state: State): string[] {
  const { settings, players, rounds } = state;
  if (isOver(state)) return [];
  if (state.openEnded) {
    return ['The file does not say how many rounds are planned. Give the number under Settings.'];
  }
  const willFit = rounds.length === 0 && settings.smallField === 'round-robin';
  if (isRoundRobin(settings) || willFit) return [];
  const size = players.filter(({ status }) => status === 'active' || status === 'expected').length;
  const possible = size - 1 + (size % 2);
  if (size < 2 || rounds.length === settings.rounds || settings.rounds < possible - 1) return [];
  const risk =
    settings.rounds > possible
      ? `can play at most ${counted(possible, 'round')} without meeting twice, and the tournament has ${settings.rounds}`
      : `may run out of legal pairings in ${counted(settings.rounds, 'round')}`;
  const ways = 'Plan fewer rounds, or be ready to pair the last ones by hand';
  return [`${size} players ${risk}. ${ways}.`];
}
