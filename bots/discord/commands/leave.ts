import { type Board, hasRoundsLeft, type Player, seatOf } from '../../../shared/index.ts';
import type { ButtonHandler, Command, Reply, Request } from '../interactions/command.ts';
import {
  findTournament,
  ownPlayer,
  requireNotOver,
  tournamentOfButton,
} from '../interactions/lookup.ts';
import { takeBackButton } from '../messages/game-buttons.ts';
import { titleOf } from '../messages/names.ts';
import type { Server } from '../server.ts';
import { lines } from '../text/message.ts';
import { findReport, type Tournament } from '../tournament.ts';

export const leave: Command = {
  name: 'leave',
  description: 'Leave the tournament. The games that you have played stand',
  run: async (request) => leaveTournament(request, await findTournament(request)),
};

export const handleLeaveButton: ButtonHandler = async (request, [id]) =>
  leaveTournament(request, await tournamentOfButton(request, id));

/** Before round 1 an entry is struck out; after it, the player's games stay in the standings. */
export async function removeOrWithdraw(
  server: Server,
  { id, status }: Tournament,
  player: Player,
): Promise<void> {
  if (status === 'entries') await server.removePlayer({ id, player: player.id });
  else await server.withdraw({ id, player: player.id, query: { forfeit: 'true' } });
}

/** Such a game is forfeited when its player leaves. */
export function hasUnreportedGame(tournament: Tournament, player: Player): boolean {
  const board = openBoardOf(tournament, player);
  if (!board || hasRunningGame(tournament, player)) return false;
  return !findReport(tournament, tournament.rounds.length, board.board);
}

/** Such a game is played to its end, even by a player who has left. */
export function hasRunningGame(tournament: Tournament, player: Player): boolean {
  return openBoardOf(tournament, player)?.online?.status === 'playing';
}

function openBoardOf({ rounds }: Tournament, player: Player): Board | undefined {
  const round = rounds.at(-1);
  const board = round && seatOf(round, player.id)?.board;
  return board?.result === null ? board : undefined;
}

async function leaveTournament(request: Request, tournament: Tournament): Promise<Reply> {
  const player = ownPlayer(request, requireNotOver(tournament));
  await removeOrWithdraw(request.server, tournament, player);
  const content =
    `You have left ${titleOf(tournament)}, and won't be paired.` +
    (hasRoundsLeft(tournament) ? ' To come back, use `/join`.' : '');
  if (hasRunningGame(tournament, player)) {
    return lines(content, 'Your game on Lichess has begun, so its result still counts.');
  }
  if (!hasUnreportedGame(tournament, player)) return content;
  const round = tournament.rounds.length;
  return {
    content: lines(
      content,
      `Your round ${round} game is forfeited. If you have played it, or still are, take that back.`,
    ),
    buttons: [[takeBackButton(tournament, round)]],
  };
}
