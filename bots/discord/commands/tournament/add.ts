import { ApplicationCommandOptionType } from 'discord.js';
import { LIMITS } from '../../../../shared/index.ts';
import { UserError } from '../../errors.ts';
import type { Command } from '../../interactions/command.ts';
import { findAsOrganiser, requireNotOver } from '../../interactions/lookup.ts';
import { entryName } from '../../namesakes.ts';
import { escapeText, singleLine } from '../../text/escape.ts';
import { playerOf } from '../../tournament.ts';
import { RATING_OPTION } from '../common-options.ts';

export const add: Command = {
  name: 'add',
  description: 'Enter a member, or a guest who is not on Discord',
  options: [
    {
      type: ApplicationCommandOptionType.User,
      name: 'member',
      description: 'A member of this server',
    },
    {
      type: ApplicationCommandOptionType.String,
      name: 'name',
      description: "A guest's name, or another name for the member",
      max_length: LIMITS.nameLength,
    },
    { ...RATING_OPTION, description: 'Their rating' },
  ],

  async run(request, options) {
    const { server } = request;
    const tournament = requireNotOver(await findAsOrganiser(request));
    const { id, rounds, settings, players } = tournament;
    const member = options.person('member');
    const ownName = member && (playerOf(tournament, member.id)?.name ?? entryName(players, member));
    const name = singleLine(options.text('name') ?? ownName ?? '', LIMITS.nameLength);
    if (!name) throw new UserError("Pick a `member`, or give a guest's `name`.");
    if (member?.isBot) throw new UserError("A bot can't play. Pick a person.");

    const remembered = member && (await server.getMember({ user: member.id })).rating;
    const body = { name, rating: (options.number('rating') ?? remembered) || null };
    const { id: player, outcome } = member
      ? await server.joinMember({ id, user: member.id, body })
      : {
          ...(await server.addPlayer({ id, body, idempotencyKey: request.id })),
          outcome: 'joined',
        };
    if (settings.checkIn) await server.checkIn({ id, player, body: { present: true } });

    const checkedIn = settings.checkIn ? ' and checked in' : '';
    if (outcome === 'already') return `${escapeText(name)} is already entered${checkedIn}.`;
    return (
      `${escapeText(name)} is entered${checkedIn}, and plays from round ${rounds.length + 1}.` +
      (member ? '' : ' Their opponents report their games, or you do with `/tournament result`.')
    );
  },
};
