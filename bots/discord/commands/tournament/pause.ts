import type { Command } from '../../interactions/command.ts';
import { findAsOrganiser, requireNotOver } from '../../interactions/lookup.ts';

export const pause: Command = {
  name: 'pause',
  description: 'Hold back automatic rounds, reminders and deadlines',

  async run(request) {
    const { id } = requireNotOver(await findAsOrganiser(request));
    await request.server.setSchedule({ id, body: { paused: true } });
    return (
      'Paused: no round starts and no deadline applies until `/tournament resume`. ' +
      'Players can still report.'
    );
  },
};
