import { ButtonStyle } from 'discord.js';
import { makeButtonId } from '../../buttons/ids.ts';
import { UserError } from '../../errors.ts';
import type { ButtonHandler, Command } from '../../interactions/command.ts';
import {
  findAsOrganiser,
  requireNotOver,
  requireOrganiser,
  tournamentOfButton,
} from '../../interactions/lookup.ts';
import { titleOf } from '../../messages/names.ts';

export const finish: Command = {
  name: 'finish',
  description: 'End the tournament early, with the standings as they are',

  async run(request) {
    const tournament = requireNotOver(await findAsOrganiser(request));
    const { id, rounds, settings } = tournament;
    if (rounds.length === 0)
      throw new UserError('No round has been played. To call it off, use `/tournament cancel`.');
    return {
      content: `End ${titleOf(tournament)} after round ${rounds.length} of ${settings.rounds}?`,
      buttons: [
        [{ label: 'Finish it', id: makeButtonId('finish', id), style: ButtonStyle.Danger }],
      ],
    };
  },
};

export const handleFinishButton: ButtonHandler = async (request, [id]) => {
  const tournament = requireNotOver(
    requireOrganiser(request, await tournamentOfButton(request, id)),
  );
  await request.server.finish({ id });
  return `${titleOf(tournament)} is finished. I'm posting the final standings.`;
};
