import { ButtonStyle } from 'discord.js';
import { buttonId } from '../../buttons/ids.ts';
import type { Command, Press } from '../../interactions/command.ts';
import {
  asOrganiser,
  findAsOrganiser,
  tournamentOfButton,
  unfinished,
} from '../../interactions/lookup.ts';
import { titleOf } from '../../messages/names.ts';

export const cancel: Command = {
  name: 'cancel',
  description: 'Call the tournament off, with no winner',

  async run(request) {
    const tournament = unfinished(await findAsOrganiser(request));
    return {
      content: `Call ${titleOf(tournament)} off, with no winner?`,
      buttons: [
        [
          {
            label: 'Call it off',
            id: buttonId('cancel', tournament.id),
            style: ButtonStyle.Danger,
          },
        ],
      ],
    };
  },
};

export const pressCancel: Press = async (request, [id]) => {
  const tournament = unfinished(asOrganiser(request, await tournamentOfButton(request, id)));
  await request.server.cancel({ id });
  return `${titleOf(tournament)} is cancelled, and this channel is free for another.`;
};
