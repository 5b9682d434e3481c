import { ApplicationCommandOptionType } from 'discord.js';
import { type Claim, type Player, type Round, seatOf } from '../../../shared/index.ts';
import type { Command, Press, Request } from '../interactions/command.ts';
import {
  findTournament,
  ownPlayer,
  tournamentOfButton,
  unfinished,
} from '../interactions/lookup.ts';
import { missing } from '../interactions/options.ts';
import { Refusal } from '../interactions/refusal.ts';
import { gameOf, nameOf } from '../messages/names.ts';
import { countdown } from '../text/phrases.ts';
import type { Tournament } from '../tournament.ts';
import { roundOf } from './shared-options.ts';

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
    const claim = options.choice('result', CLAIM_NAMES) ?? missing('result');
    const tournament = await findTournament(request);
    const player = ownPlayer(request, tournament);
    return send(request, tournament, {
      player,
      round: roundOf(tournament),
      claim,
    });
  },
};

export const pressReport: Press = async (request, [id, number, word, opponent]) => {
  const tournament = await tournamentOfButton(request, id);
  const player = ownPlayer(request, tournament);
  const round = tournament.rounds[Number(number) - 1];
  const claim = CLAIM_NAMES.find((each) => each === word);
  if (!round || !claim || (opponent && seatOf(round, player.id)?.opponent !== opponent)) {
    throw new Refusal(
      "That button isn't for a game of yours, or its pairing has changed. " +
        '`/pairing` shows your game.',
    );
  }
  return send(request, tournament, { player, round, claim });
};

async function send(
  { server }: Request,
  tournament: Tournament,
  { player, round, claim }: { player: Player; round: Round; claim: Claim },
): Promise<string> {
  const seat = seatOf(round, player.id);
  if (!seat)
    throw new Refusal(`You have no game in round ${round.round}, so there is nothing to report.`);
  if (seat.board.result === 'adjourned') {
    throw new Refusal('That game was adjourned. Tell the organiser how it ended.');
  }
  if (seat.board.result) {
    const isPast = round.round < tournament.rounds.length;
    throw new Refusal(
      `Your round ${round.round} game already has a result: ${gameOf(tournament, seat.board)}. ` +
        (isPast
          ? 'For this round, use `/pairing`.'
          : 'If that is wrong, ask the organiser to correct it.'),
    );
  }
  const { id } = unfinished(tournament);
  const { state, result, confirmsAt } = await server.report({
    id,
    player: player.id,
    round: round.round,
    body: { claim },
  });
  const game = gameOf(tournament, { ...seat.board, result });
  const opponent = nameOf(tournament, seat.opponent);
  if (state === 'recorded') return `Recorded: ${game}.`;
  if (state === 'conflict') {
    return (
      `You and ${opponent} disagree, so I have asked the organiser to settle it. ` +
      'If you slipped, report again.'
    );
  }
  const otherwise = confirmsAt ? `, or ${countdown(confirmsAt)} if they don't object` : '';
  return `Reported: ${game}. It counts when ${opponent} confirms it${otherwise}.`;
}
