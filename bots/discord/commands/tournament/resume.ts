import type { Command } from '../../interactions/command.ts';
import { findAsOrganiser, requireNotOver } from '../../interactions/lookup.ts';
import { scheduleText } from '../../messages/status.ts';
import { loadTournament } from '../../tournament.ts';

export const resume: Command = {
  name: 'resume',
  description: 'Carry on after a pause',

  async run(request) {
    const { id } = requireNotOver(await findAsOrganiser(request));
    await request.server.setSchedule({ id, body: { paused: false } });
    return `The schedule is running. ${scheduleText(await loadTournament(request.server, id))}`;
  },
};
