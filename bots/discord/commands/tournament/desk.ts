import { ApplicationCommandOptionType } from 'discord.js';
import type { Command } from '../../interactions/command.ts';
import { findAsOrganiser } from '../../interactions/lookup.ts';
import { pageLink, titleOf } from '../../messages/names.ts';
import { lines } from '../../text/message.ts';

export const desk: Command = {
  name: 'desk',
  description: "Get a private link to the arbiter's page",
  options: [
    {
      type: ApplicationCommandOptionType.Boolean,
      name: 'replace',
      description: 'Make every earlier link stop working',
    },
  ],

  async run(request, options) {
    const tournament = await findAsOrganiser(request);
    const replace = options.flag('replace') ?? false;
    const { arbiterToken } = await request.server.issueArbiterToken({
      id: tournament.id,
      body: { replace },
    });
    const link = pageLink(tournament, "open the arbiter's desk", `/desk#token=${arbiterToken}`);
    return lines(
      `${titleOf(tournament)}: ${link}.`,
      'Whoever has this link can change everything, so keep it to yourself. ' +
        (replace
          ? 'Earlier links no longer work.'
          : 'If it leaks, use `/tournament desk replace:True`.'),
    );
  },
};
