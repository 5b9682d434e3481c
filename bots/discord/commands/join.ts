import { ApplicationCommandOptionType } from 'discord.js';
import { isRoundRobin, type Member } from '../../../shared/index.ts';
import { accountsFor, parseAccount } from '../input/account.ts';
import { type Caller, requireChannel } from '../interactions/caller.ts';
import type { ButtonHandler, Command, Request } from '../interactions/command.ts';
import { findTournament, requireNotOver, tournamentOfButton } from '../interactions/lookup.ts';
import { nameOf, titleOf } from '../messages/names.ts';
import { entryName } from '../namesakes.ts';
import { escapeText } from '../text/escape.ts';
import { pointsText, smallPrint } from '../text/format.ts';
import { lines } from '../text/message.ts';
import { loadTournament, playerOf, type Tournament } from '../tournament.ts';
import { RATING_OPTION } from './common-options.ts';

const GREETINGS = { joined: "You're in", already: "You're already in", returned: "You're back in" };

export const join: Command = {
  name: 'join',
  description: "Enter this channel's tournament",
  options: [
    {
      ...RATING_OPTION,
      description: 'Your rating, for seeding. It is remembered; 0 means unrated',
    },
    {
      type: ApplicationCommandOptionType.String,
      name: 'username',
      description:
        'Your Lichess or Chess.com name, so that opponents can challenge you. It is remembered',
      max_length: 80,
      autocomplete: true,
    },
  ],

  async run(request, options) {
    requireChannel(request.caller);
    const rating = options.number('rating');
    const username = options.text('username');
    return enter(request, await findTournament(request), {
      ...(rating !== undefined && { rating: rating || null }),
      ...(username && { username: parseAccount(username).stored }),
    });
  },

  async suggest(_, options) {
    const accounts = accountsFor(options.text('username') ?? '');
    return accounts.map(({ name, site, stored }) => ({
      name: `${name} on ${site}`,
      value: stored,
    }));
  },
};

export const handleJoinButton: ButtonHandler = async (request, [id]) => {
  requireChannel(request.caller);
  return enter(request, await tournamentOfButton(request, id), {});
};

async function enter(
  { server, caller }: Request,
  tournament: Tournament,
  given: Partial<Pick<Member, 'rating' | 'username'>>,
): Promise<string> {
  const { id, rounds, settings } = requireNotOver(tournament);
  const user = caller.id;
  const member = { ...(await server.getMember({ user })), ...given };
  const body = { name: entryName(tournament.players, caller), rating: member.rating };
  const { id: player, outcome } = await server.joinMember({ id, user, body });
  if (Object.keys(given).length > 0) await server.changeMember({ user, body: given });

  // Once play has begun, a new rating is only remembered: it would change the pairing numbers.
  const hasBegun = rounds.length > 0;
  if (outcome !== 'joined' && 'rating' in given && !hasBegun) {
    await server.editPlayer({ id, player, body: { rating: member.rating } });
  }
  if (settings.checkIn && hasBegun) await server.checkIn({ id, player, body: { present: true } });
  return welcome(await loadTournament(server, id), caller, member, outcome);
}

function welcome(
  tournament: Tournament,
  caller: Caller,
  member: Member,
  outcome: keyof typeof GREETINGS,
): string {
  const player = playerOf(tournament, caller.id);
  const round = tournament.rounds.length + 1;
  const rating = player?.rating ? `rated ${player.rating}` : 'unrated';
  const missedRound = tournament.pointSystem.byes[tournament.settings.lateEntryBye];
  const [account] = accountsFor(member.username ?? '');
  return lines(
    `${GREETINGS[outcome]} ${titleOf(tournament)}, ${rating}.` +
      (round > 1 && outcome !== 'already' ? ` You play from round ${round}.` : ''),
    round > 1 &&
      outcome === 'joined' &&
      (isRoundRobin(tournament.settings)
        ? 'You make up the games that you missed, as far as the rounds allow.'
        : `Each round that you missed counts ${pointsText(missedRound)}.`),
    player &&
      tournament.shownNames.get(player.id)?.distinction &&
      `Another player has your name, so you are listed as ${nameOf(tournament, player.id)}.`,
    player?.status === 'expected' &&
      "Press **Check in** on the card when you are ready to play, or you won't be paired.",
    account && `Opponents get a link to challenge ${escapeText(account.name)} on ${account.site}.`,
    member.notify
      ? "Each round I'll mention you here, and DM you your board, colour and opponent."
      : "Each round I'll mention you here. Your DMs are off: `/notify` turns them on.",
    !account &&
      smallPrint('To add your rating, or your Lichess or Chess.com name, use `/join` again.'),
  );
}
