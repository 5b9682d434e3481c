import { type Board, type Missed, openBoards } from '../../../../shared/index.ts';
import { placeOf } from '../../interactions/caller.ts';
import type { Command } from '../../interactions/command.ts';
import { findAsOrganiser } from '../../interactions/lookup.ts';
import { stateOf } from '../../messages/card.ts';
import { gameOf, nameOf, numbered, pageLink, titleOf } from '../../messages/names.ts';
import { claimsOn } from '../../messages/reports.ts';
import { permissionAdvice } from '../../permissions.ts';
import { plain } from '../../text/escape.ts';
import { abridged, lines } from '../../text/message.ts';
import { aside, count, moment } from '../../text/phrases.ts';
import { reportOn, type Tournament } from '../../tournament.ts';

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
    const head = lines(
      titleOf(tournament, count(active.length, 'player')),
      stateOf(tournament),
      open.length > 0 && round?.deadline ? `Its deadline is ${moment(round.deadline)}.` : null,
      stalled && plain(stalled),
      permissionAdvice(placeOf(request.caller)),
    );
    const isReported = ({ board }: Board): boolean =>
      reportOn(tournament, rounds.length, board) !== undefined;
    const unreached = missed.filter((each) => (each.round ?? rounds.length) === rounds.length);
    const rows = [
      ...section('Not reached', [...new Set(unreached.map((each) => missLine(tournament, each)))]),
      ...section(
        'Reported, not yet agreed',
        open.filter(isReported).map((board) => boardLine(tournament, board)),
      ),
      ...section(
        'Still playing',
        open.filter((board) => !isReported(board)).map((board) => boardLine(tournament, board)),
      ),
      ...section('Adjourned', adjournedLines(tournament)),
      ...section(
        'Not checked in',
        expected.map(({ id }) => nameOf(tournament, id)),
      ),
    ];
    return abridged(head, rows, aside(pageLink(tournament, 'Live page')));
  },
};

function section(heading: string, rows: string[]): string[] {
  return rows.length > 0 ? [`**${heading}**`, ...rows] : [];
}

function adjournedLines(tournament: Tournament): string[] {
  return tournament.rounds.flatMap(({ round, boards }) =>
    boards
      .filter(({ result }) => result === 'adjourned')
      .map((game) => `Round ${round}, board ${game.board}: ${gameOf(tournament, game)}`),
  );
}

function missLine(tournament: Tournament, { player, reason }: Missed): string {
  return `${player ? nameOf(tournament, player) : 'This channel'}: ${plain(reason)}`;
}

function boardLine(tournament: Tournament, board: Board): string {
  const report = reportOn(tournament, tournament.rounds.length, board.board);
  return numbered(
    board.board,
    gameOf(tournament, board) + (report ? `: ${claimsOn(tournament, board, report)}` : ''),
  );
}
