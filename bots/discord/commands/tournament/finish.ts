import { ButtonStyle } from 'discord.js';
import { buttonId } from '../../buttons/ids.ts';
import type { Command, Press } from '../../interactions/command.ts';
import {
  asOrganiser,
  findAsOrganiser,
  tournamentOfButton,
  unfinished,
} from '../../interactions/lookup.ts';
import { Refusal } from '../../interactions/refusal.ts';
import { titleOf } from '../../messages/names.ts';

export const finish: Command = {
  name: 'finish',
  description: 'End the tournament early, with the standings as they are',

  async run(request) {
    const tournament = unfinished(await findAsOrganiser(request));
    const { id, rounds, settings } = tournament;
    if (rounds.length === 0)
      throw new Refusal('No round has been played. To call it off, use `/tournament cancel`.');
    return {
      content: `End ${titleOf(tournament)} after round ${rounds.length} of ${settings.rounds}?`,
      buttons: [[{ label: 'Finish it', id: buttonId('finish', id), style: ButtonStyle.Danger }]],
    };
  },
};

export const pressFinish: Press = async (request, [id]) => {
  const tournament = unfinished(asOrganiser(request, await tournamentOfButton(request, id)));
  await request.server.finish({ id });
  return `${titleOf(tournament)} is finished. I'm posting the final standings.`;
};
