/** What arbiters see beyond the snapshot, and what a player sees of their own affairs. */
import { counted } from '../../../engine/english.ts';
import { seatOf } from '../../../shared/scores.ts';
import type { Desk, Draft, Me, PlayerId } from '../../../shared/types.ts';
import { actorName } from '../actor-name.ts';
import { byesLeft } from '../decide/byes.ts';
import { basisOf } from '../decide/drafts.ts';
import { entryOf } from '../decide/entries.ts';
import { unpairedIn, worstGrade } from '../decide/grading.ts';
import { reportOn, waitingReports } from '../decide/reports.ts';
import type { SavedDraft } from '../events.ts';
import { isOver, nextRound, playerOf, playersDue, type State } from '../state.ts';

export function deskOf(state: State): Desk {
  const { seq, players } = state.snapshot;
  const entries: Desk['entries'] = {};
  for (const player of players) {
    const { fideId, birthYear, sex } = entryOf(state, player);
    entries[player.id] = { fideId, birthYear, sex, byes: [] };
  }
  for (const { player, ...bye } of byesAhead(state)) entries[player].byes.push(bye);
  const authors = Object.entries(state.inPlay.enteredBy);
  return {
    seq,
    entries,
    forbidden: state.forbidden,
    draft: state.draft && draftView(state, state.draft),
    reports: waitingReports(state),
    enteredBy: Object.fromEntries(authors.map(([board, by]) => [board, actorName(state, by)])),
    missed: [...state.missed],
    warnings: warningsOf(state),
  };
}

/** Players who have left since the draft was saved are taken off it, with their boards. */
export function draftView(state: State, { pairs, findings, basis }: SavedDraft): Draft {
  const due = new Set(playersDue(state).map(({ id }) => id));
  const remaining = {
    boards: pairs.boards.filter(({ white, black }) => due.has(white) && due.has(black)),
    bye: pairs.bye !== null && due.has(pairs.bye) ? pairs.bye : null,
  };
  return {
    round: nextRound(state),
    ...remaining,
    unpaired: unpairedIn(state, remaining),
    grade: worstGrade(findings),
    findings,
    stale: basis !== basisOf(state),
  };
}

export function playerView(state: State, id: PlayerId): Me {
  const round = state.snapshot.rounds.at(-1);
  const board = round && seatOf(round, id)?.board;
  return {
    role: 'player',
    player: playerOf(state, id).id,
    byes: byesAhead(state).flatMap(({ player, ...bye }) => (player === id ? bye : [])),
    byesLeft: byesLeft(state, id),
    report: round && board?.result === null ? reportOn(state, round.round, board) : null,
  };
}

function byesAhead(
  state: State,
): (Desk['entries'][PlayerId]['byes'][number] & { player: PlayerId })[] {
  return state.requestedByes
    .filter(({ round }) => round >= nextRound(state) && round <= state.snapshot.settings.rounds)
    .map((bye) => ({ ...bye, kind: bye.kind === 'pairing' ? 'full' : bye.kind }))
    .sort((a, b) => a.round - b.round);
}

function warningsOf(state: State): string[] {
  const { settings, players, rounds } = state.snapshot;
  if (isOver(state)) return [];
  if (state.openEnded) {
    return ['The file does not say how many rounds are planned. Give the number under Settings.'];
  }
  const size = players.filter(({ status }) => status === 'active' || status === 'expected').length;
  const possible = size - 1 + (size % 2);
  if (size < 2 || rounds.length === settings.rounds || settings.rounds < possible - 1) return [];
  const risk =
    settings.rounds > possible
      ? `can play at most ${counted(possible, 'round')} without meeting twice`
      : 'may run out of legal pairings';
  const ways = 'Plan fewer rounds, or be ready to pair the last ones by hand';
  return [`${size} players ${risk}, and the tournament has ${settings.rounds}. ${ways}.`];
}
