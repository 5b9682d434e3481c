import { roleMention } from 'discord.js';
import { hasRoundsLeft, openBoards } from '../../../../shared/index.ts';
import { UserError } from '../../errors.ts';
import type { Command } from '../../interactions/command.ts';
import { findAsOrganiser, requireNotOver } from '../../interactions/lookup.ts';
import { titleOf } from '../../messages/names.ts';
import { formatText, statusText } from '../../messages/status.ts';
import { fullTimestamp } from '../../text/format.ts';
import { lines } from '../../text/message.ts';
import { loadTournament } from '../../tournament.ts';
import { readChosen, rememberZone, settingOptions, suggestZone, timesAsRead } from './settings.ts';

export const edit: Command = {
  name: 'edit',
  description: 'Change the name, start, rounds or anything else. The entries are kept',
  options: settingOptions({ required: false }),
  suggest: suggestZone,

  async run(request, options) {
    const { server } = request;
    const before = requireNotOver(await findAsOrganiser(request));
    const { id, rounds } = before;
    const chosen = await readChosen(request, options, before.settings);
    const { settings, startsAt, zone } = chosen;
    const role = options.text('role');
    const isPlaying = openBoards(rounds.at(-1)).length > 0;
    if (Object.keys(settings).length === 0 && !role && !zone) {
      throw new UserError('Say what to change, as in `/tournament edit start:in 30 minutes`.');
    }
    if (startsAt && (isPlaying || !hasRoundsLeft(before))) {
      throw new UserError(
        `Round ${rounds.length} has begun, so nothing was changed. ` +
          'To give it more time, use `/tournament extend`.',
      );
    }
    await server.changeSettings({ id, body: settings });
    if (startsAt) await server.setSchedule({ id, body: { startsAt } });
    if (role) await server.changeBinding({ id, body: { role } });
    await rememberZone(request, options, chosen);

    const tournament = await loadTournament(server, id);
    return lines(
      `${titleOf(tournament)} is changed.`,
      formatText(tournament),
      startsAt && !tournament.paused
        ? `Round ${rounds.length + 1} is paired on ${fullTimestamp(startsAt)}.`
        : statusText(tournament),
      isPlaying &&
        settings.roundSeconds !== undefined &&
        'The new length applies from the next round. For this one, use `/tournament extend`.',
      role && `Members with the role ${roleMention(role)} are organisers too.`,
      timesAsRead(tournament.settings, options, chosen),
    );
  },
};
