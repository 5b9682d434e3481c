import { ButtonStyle } from 'discord.js';
import { makeButtonId } from '../../buttons/ids.ts';
import type { ButtonHandler, Command } from '../../interactions/command.ts';
import {
  findAsOrganiser,
  requireNotOver,
  requireOrganiser,
  tournamentOfButton,
} from '../../interactions/lookup.ts';
import { titleOf } from '../../messages/names.ts';

export const cancel: Command = {
  name: 'cancel',
  description: 'Call the tournament off, with no winner',

  async run(request) {
    const tournament = requireNotOver(await findAsOrganiser(request));
    return {
      content: `Call ${titleOf(tournament)} off, with no winner?`,
      buttons: [
        [
          {
            label: 'Call it off',
            id: makeButtonId('cancel', tournament.id),
            style: ButtonStyle.Danger,
          },
        ],
      ],
    };
  },
};

export const handleCancelButton: ButtonHandler = async (request, [id]) => {
  const tournament = requireNotOver(
    requireOrganiser(request, await tournamentOfButton(request, id)),
  );
  await request.server.cancel({ id });
  return `${titleOf(tournament)} is cancelled, and this channel is free for another.`;
};
