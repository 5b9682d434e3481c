import { type Board, counted, type Missed, openBoards } from '../../../../shared/index.ts';
import { requireChannel } from '../../interactions/caller.ts';
import type { Command } from '../../interactions/command.ts';
import { findAsOrganiser } from '../../interactions/lookup.ts';
import { accountWarnings } from '../../messages/account-warnings.ts';
import { gameText, nameOf, numbered, pageLink, titleOf } from '../../messages/names.ts';
import { claimsText } from '../../messages/reports.ts';
import { statusText } from '../../messages/status.ts';
import { permissionAdvice } from '../../permissions.ts';
import { escapeText } from '../../text/escape.ts';
import { smallPrint, timestamp } from '../../text/format.ts';
import { lines, truncateRows } from '../../text/message.ts';
import { findReport, isRunningOnLichess, type Tournament } from '../../tournament.ts';

/** Where an open game can stand, in the order in which they are listed. */
const STAGES = {
  doubtful: 'For you to decide, with `/tournament result`',
  reported: 'Reported, not yet agreed',
  ordered: 'Waiting for a link from Lichess',
  waiting: 'Not begun on Lichess',
  playing: 'Running on Lichess',
  byHand: 'Still playing',
};

export const status: Command = {
  name: 'status',
  description: 'See open games, disputes, and who could not be reached',

  async run(request) {
    const tournament = await findAsOrganiser(request);
    const { players, rounds, stalled, missed } = tournament;
    const round = rounds.at(-1);
    const open = openBoards(round);
    const active = players.filter((player) => player.status === 'active');
    const expected = players.filter((player) => player.status === 'expected');
    const header = lines(
      titleOf(tournament, counted(active.length, 'player')),
      statusText(tournament),
      open.length > 0 && round?.deadline ? `Its deadline is ${timestamp(round.deadline)}.` : null,
      tournament.siteDown && "I can't reach Lichess, so players report their own games.",
      stalled && escapeText(stalled),
      permissionAdvice(requireChannel(request.caller)),
    );
    const unreached = missed.filter((each) => (each.round ?? rounds.length) === rounds.length);
    const rows = [
      ...section('Not reached', [
        ...new Set(unreached.map((each) => missedLine(tournament, each))),
      ]),
      ...accountWarnings(tournament),
      ...Object.values(STAGES).flatMap((stage) =>
        section(
          stage,
          open
            .filter((board) => stageOf(tournament, board) === stage)
            .map((board) => boardLine(tournament, board)),
        ),
      ),
      ...section('Adjourned', adjournedLines(tournament)),
      ...section(
        'Not checked in',
        expected.map(({ id }) => nameOf(tournament, id)),
      ),
    ];
    return truncateRows(header, rows, smallPrint(pageLink(tournament, 'Live page')));
  },
};

function stageOf(tournament: Tournament, board: Board): string {
  const status = board.online?.status;
  if (status === 'doubtful') return STAGES.doubtful;
  if (isRunningOnLichess(tournament, board)) return STAGES.playing;
  if (findReport(tournament, tournament.rounds.length, board.board)) return STAGES.reported;
  return !status || status === 'ended' || tournament.siteDown ? STAGES.byHand : STAGES[status];
}

function section(heading: string, rows: string[]): string[] {
  return rows.length > 0 ? [`**${heading}**`, ...rows] : [];
}

function adjournedLines(tournament: Tournament): string[] {
  return tournament.rounds.flatMap(({ round, boards }) =>
    boards
      .filter(({ result }) => result === 'adjourned')
      .map((game) => `Round ${round}, board ${game.board}: ${gameText(tournament, game)}`),
  );
}

function missedLine(tournament: Tournament, { player, reason }: Missed): string {
  return `${player ? nameOf(tournament, player) : 'This channel'}: ${escapeText(reason)}`;
}

function boardLine(tournament: Tournament, board: Board): string {
  const report = findReport(tournament, tournament.rounds.length, board.board);
  const remark = board.online?.doubt ?? (report && claimsText(tournament, board, report));
  return numbered(board.board, gameText(tournament, board) + (remark ? `: ${remark}` : ''));
}
