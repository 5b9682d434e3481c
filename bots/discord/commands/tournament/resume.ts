import type { Command } from '../../interactions/command.ts';
import { findAsOrganiser, unfinished } from '../../interactions/lookup.ts';
import { stateOf } from '../../messages/card.ts';
import { loadTournament } from '../../tournament.ts';

export const resume: Command = {
  name: 'resume',
  description: 'Carry on after a pause',

  async run(request) {
    const { id } = unfinished(await findAsOrganiser(request));
    await request.server.setSchedule({ id, body: { paused: false } });
    return `The schedule is running. ${stateOf(await loadTournament(request.server, id))}`;
  },
};
