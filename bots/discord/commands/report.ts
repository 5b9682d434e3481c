import { ApplicationCommandOptionType } from 'discord.js';
import { type Claim, type Player, type Round, seatOf } from '../../../shared/index.ts';
import { UserError } from '../errors.ts';
import type { ButtonHandler, Command, Request } from '../interactions/command.ts';
import {
  findTournament,
  ownPlayer,
  requireNotOver,
  tournamentOfButton,
} from '../interactions/lookup.ts';
import { missingOption } from '../interactions/options.ts';
import { gameText, nameOf } from '../messages/names.ts';
import { countdown } from '../text/format.ts';
import type { Tournament } from '../tournament.ts';
import { publishedRound } from './common-options.ts';

const CLAIMS: Record<Claim, string> = {
  win: 'I won',
  draw: 'We drew',
  loss: 'I lost',
  'no-show': "My opponent didn't show",
  dispute: "I object to my opponent's report",
};
const CLAIM_NAMES = Object.keys(CLAIMS) as Claim[];

export const report: Command = {
  name: 'report',
  description: 'Report the result of your game',
  options: [
    {
      type: ApplicationCommandOptionType.String,
      name: 'result',
      description: 'How it ended',
      required: true,
      choices: CLAIM_NAMES.map((value) => ({ name: CLAIMS[value], value })),
    },
  ],

  async run(request, options) {
    const claim = options.choice('result', CLAIM_NAMES) ?? missingOption('result');
    const tournament = await findTournament(request);
    const player = ownPlayer(request, tournament);
    return submitReport(request, tournament, {
      player,
      round: publishedRound(tournament),
      claim,
    });
  },
};

export const handleReportButton: ButtonHandler = async (
  request,
  [id, number, claimName, opponent],
) => {
  const tournament = await tournamentOfButton(request, id);
  const player = ownPlayer(request, tournament);
  const round = tournament.rounds[Number(number) - 1];
  const claim = CLAIM_NAMES.find((each) => each === claimName);
  if (!round || !claim || (opponent && seatOf(round, player.id)?.opponent !== opponent)) {
    throw new UserError(
      "That button isn't for a game of yours, or its pairing has changed. " +
        '`/pairing` shows your game.',
    );
  }
  return submitReport(request, tournament, { player, round, claim });
};

async function submitReport(
  { server }: Request,
  tournament: Tournament,
  { player, round, claim }: { player: Player; round: Round; claim: Claim },
): Promise<string> {
  const seat = seatOf(round, player.id);
  if (!seat)
    throw new UserError(`You have no game in round ${round.round}, so there is nothing to report.`);
  if (seat.board.result === 'adjourned') {
    throw new UserError('That game was adjourned. Tell the organiser how it ended.');
  }
  if (seat.board.result) {
    const isPast = round.round < tournament.rounds.length;
    throw new UserError(
      `Your round ${round.round} game already has a result: ${gameText(tournament, seat.board)}. ` +
        (isPast
          ? 'For this round, use `/pairing`.'
          : 'If that is wrong, ask the organiser to correct it.'),
    );
  }
  const { id } = requireNotOver(tournament);
  const { state, result, confirmsAt } = await server.report({
    id,
    player: player.id,
    round: round.round,
    body: { claim },
  });
  const game = gameText(tournament, { ...seat.board, result });
  const opponent = nameOf(tournament, seat.opponent);
  if (state === 'recorded') return `Recorded: ${game}.`;
  if (state === 'conflict') {
    return (
      `You and ${opponent} disagree, so I have asked the organiser for the result. ` +
      'If you slipped, report again.'
    );
  }
  const otherwise = confirmsAt ? `, or ${countdown(confirmsAt)} if they don't object` : '';
  return `Reported: ${game}. It counts when ${opponent} confirms it${otherwise}.`;
}
