/** What is said as a round's deadline comes near, and when it has passed. */
import {
  type Board,
  counted,
  openBoards,
  type PlayerId,
  type Round,
  seatOf,
} from '../../../shared/index.ts';
import { timestamp } from '../text/format.ts';
import { lines, type Message, splitIntoMessages } from '../text/message.ts';
import {
  findMissed,
  findReport,
  isRunningOnLichess,
  isScoredByLichess,
  type Tournament,
} from '../tournament.ts';
import { gameButtons, roundButtons } from './game-buttons.ts';
import { nameOf, numbered, organiserMention, tagOf, titleOf } from './names.ts';
import { atDeadlineText } from './status.ts';

export function reminderMessage(
  tournament: Tournament,
  round: Round,
  player: PlayerId,
): Message | null {
  const seat = seatOf(round, player);
  if (!seat || seat.board.result || !round.deadline) return null;
  if (!needsPlayers(tournament, seat.board)) return null;
  if (findReport(tournament, round.round, seat.board.board)?.[seat.colour]) return null;
  const game = `your game against **${nameOf(tournament, seat.opponent)}**`;
  return {
    content: lines(
      deadlineWarning(tournament, round, round.deadline),
      isScoredByLichess(tournament, seat.board)
        ? `I haven't seen ${game} begin. Press **Play**, or report it if you played without the link.`
        : `How did ${game} end?`,
    ),
    buttons: gameButtons(tournament, round, seat),
  };
}

/** Those whom a DM will remind are not pinged as well. */
export function reminderPost(tournament: Tournament, round: Round): Message[] {
  const open = openBoards(round).filter((board) => needsPlayers(tournament, board));
  if (open.length === 0 || !round.deadline) return [];

  const getsNoDm = (player: PlayerId): boolean =>
    findMissed(tournament, player, round.round) !== undefined ||
    !tournament.membersByPlayer.get(player)?.notify;
  const rows = open.map((game) => {
    const names = [game.white, game.black].map((id) =>
      (getsNoDm(id) ? tagOf : nameOf)(tournament, id),
    );
    return numbered(game.board, names.join(' – '));
  });
  const header = `${deadlineWarning(tournament, round, round.deadline)} Still open:`;
  return splitIntoMessages([header, ...rows], {
    ping: true,
    buttons: roundButtons(tournament, round),
  });
}

function deadlineWarning(tournament: Tournament, round: Round, deadline: number): string {
  const end = timestamp(deadline, round.publishedAt);
  return `${titleOf(tournament)}: round ${round.round} ends at ${end}. ${atDeadlineText(tournament.settings)}`;
}

export function overduePost(tournament: Tournament, round: Round): Message[] {
  const open = openBoards(round).filter((board) => !isRunningOnLichess(tournament, board));
  if (open.length === 0) return [];
  const rows = open.map(({ board, white, black }) =>
    numbered(board, `${tagOf(tournament, white)} – ${tagOf(tournament, black)}`),
  );
  const header = `Time is up in round ${round.round}, with ${counted(open.length, 'game')} open:`;
  const footer = `${organiserMention(tournament)}: wait for their reports, or use \`/tournament result\`.`;
  return splitIntoMessages([header, ...rows, footer], {
    ping: true,
    buttons: roundButtons(tournament, round),
  });
}

/** Whether its players can do anything about it, other than play on. */
function needsPlayers(tournament: Tournament, board: Board): boolean {
  return !isRunningOnLichess(tournament, board) && board.online?.status !== 'doubtful';
}
