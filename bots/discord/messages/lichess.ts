/** The channel's posts about what happens on Lichess. */
import { type Board, openBoards, type Round } from '../../../shared/index.ts';
import { lines, type Message } from '../text/message.ts';
import { isOnLichess, type Tournament } from '../tournament.ts';
import { playButton, reportButtons } from './game-buttons.ts';
import { tagOf, titleOf } from './names.ts';
import { clockText } from './status.ts';

export function replayPost(tournament: Tournament, round: Round, boardNumber: number): Message[] {
  const board: Board | undefined = round.boards[boardNumber - 1];
  if (board?.online?.status !== 'waiting' || board.result) return [];
  const [white, black] = [board.white, board.black].map((id) => tagOf(tournament, id));
  const content =
    `Round ${round.round}, board ${boardNumber}: the game was aborted, so I have made a new one. ` +
    `${white} and ${black}, press **Play**.`;
  return [{ content, ping: true, buttons: [[playButton(tournament)]] }];
}

/** It calls nobody, since most of those whom it concerns are in the middle of a game. */
export function siteDownPost(tournament: Tournament): Message[] {
  if (!tournament.siteDown) return [];
  const round = tournament.rounds.at(-1);
  const content = lines(
    `${titleOf(tournament)}: I can't reach Lichess just now, so links and results may be late.`,
    'Play on, and report your result here. If you have no link that works, White challenges ' +
      `Black: ${clockText(tournament.settings)}.`,
  );
  const buttons = round && openBoards(round).length > 0 ? reportButtons(tournament, round) : [];
  return [{ content, buttons }];
}

export function siteBackPost(tournament: Tournament): Message[] {
  if (tournament.siteDown || !isOnLichess(tournament)) return [];
  const content =
    `${titleOf(tournament)}: I can reach Lichess again, and results come by themselves. ` +
    'If you began a game without my link, carry on, and report it.';
  return [{ content }];
}
