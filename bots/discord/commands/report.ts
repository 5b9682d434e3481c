import { ApplicationCommandOptionType } from 'discord.js';
import { type Claim, type Player, type Round, type Seat, seatOf } from '../../../shared/index.ts';
import { UserError } from '../errors.ts';
import type { Command, Reply, Request } from '../interactions/command.ts';
import { findTournament, ownPlayer, requireNotOver } from '../interactions/lookup.ts';
import { missingOption } from '../interactions/options.ts';
import { gameButtons } from '../messages/game-buttons.ts';
import { gameText, nameOf } from '../messages/names.ts';
import { reportedMessage, whichGameQuestion } from '../messages/reports.ts';
import { findReport, isScoredByLichess, type Tournament } from '../tournament.ts';
import { publishedRound } from './common-options.ts';

const CLAIMS: Record<Claim, string> = {
  win: 'I won',
  draw: 'We drew',
  loss: 'I lost',
  'no-show': "My opponent didn't show",
  dispute: "I object to my opponent's report",
};
export const CLAIM_NAMES = Object.keys(CLAIMS) as Claim[];

const TAKE_BACK = 'take-back';

/** No game is over this soon. A short round takes a tenth of its length, and ten seconds at least. */
const NEW_ROUND_SECONDS = 120;

export const report: Command = {
  name: 'report',
  description: 'Report the result of your game, or take your report back',
  options: [
    {
      type: ApplicationCommandOptionType.String,
      name: 'result',
      description: 'How it ended',
      required: true,
      choices: [
        ...CLAIM_NAMES.map((value) => ({ name: CLAIMS[value], value })),
        { name: 'Take back my report', value: TAKE_BACK },
      ],
    },
  ],

  async run(request, options) {
    const claim = options.choice('result', [...CLAIM_NAMES, TAKE_BACK]) ?? missingOption('result');
    const tournament = await findTournament(request);
    const player = ownPlayer(request, tournament);
    const round = publishedRound(tournament);
    if (claim === TAKE_BACK) return takeBack(request, tournament, player, round);
    return mayMeanEarlierGame(tournament, round, player)
      ? whichGameQuestion(tournament, round, player.id, claim)
      : submitReport(request, tournament, { player, round, claim });
  },
};

/** A command, unlike a button, does not say which round its sender had in mind. */
function mayMeanEarlierGame(tournament: Tournament, round: Round, { id }: Player): boolean {
  const earlier = tournament.rounds[round.round - 2];
  const board = seatOf(round, id)?.board;
  if (!earlier || !seatOf(earlier, id) || board?.result !== null) return false;
  if (findReport(tournament, round.round, board.board)) return false;
  const { roundSeconds } = tournament.settings;
  // A round that was posted late has its deadline moved by as much.
  const posted = roundSeconds && round.deadline ? round.deadline - roundSeconds * 1000 : 0;
  const seconds = Math.min(NEW_ROUND_SECONDS, Math.max(10, (roundSeconds ?? Infinity) / 10));
  return Date.now() < Math.max(round.publishedAt, posted) + seconds * 1000;
}

export async function takeBack(
  { server }: Request,
  tournament: Tournament,
  player: Player,
  round: Round,
): Promise<Reply> {
  const seat = seatOf(round, player.id);
  const claim = seat && findReport(tournament, round.round, seat.board.board)?.[seat.colour];
  if (!seat || !(claim ?? seat.board.result)) {
    throw new UserError(
      `You have no report in round ${round.round} to take back. ` +
        'If an earlier result is wrong, ask the organiser to correct it.',
    );
  }
  await server.withdrawReport({ id: tournament.id, player: player.id, round: round.round });
  const reopened = { ...seat, board: { ...seat.board, result: null } };
  return {
    content:
      `Your report is taken back, and I'm telling ${nameOf(tournament, seat.opponent)}. ` +
      (isScoredByLichess(tournament, seat.board)
        ? 'The result of your game on Lichess comes by itself.'
        : 'How did the game end?'),
    buttons: gameButtons(tournament, round, reopened),
  };
}

export function openSeat(tournament: Tournament, round: Round, player: Player): Seat {
  const seat = seatOf(round, player.id);
  if (!seat) {
    throw new UserError(
      `You have no game in round ${round.round}, so there is nothing to report.` +
        (round.round > 1 ? ' If an earlier result is wrong, ask the organiser to correct it.' : ''),
    );
  }
  if (seat.board.result === 'adjourned') {
    throw new UserError('That game was adjourned. Tell the organiser how it ended.');
  }
  if (seat.board.result) {
    const isPast = round.round < tournament.rounds.length;
    throw new UserError(
      `Your round ${round.round} game already has a result: ${gameText(tournament, seat.board)}. ` +
        (isPast
          ? 'If that is wrong, ask the organiser to correct it. For this round, use `/pairing`.'
          : 'If that is wrong, take back your own report with `/report`, or ask the organiser.'),
    );
  }
  return seat;
}

export async function submitReport(
  { server }: Request,
  tournament: Tournament,
  { player, round, claim }: { player: Player; round: Round; claim: Claim },
): Promise<Reply> {
  const seat = openSeat(tournament, round, player);
  const { id } = requireNotOver(tournament);
  const outcome = await server.report({
    id,
    player: player.id,
    round: round.round,
    body: { claim },
  });
  return reportedMessage(tournament, seat, outcome);
}
