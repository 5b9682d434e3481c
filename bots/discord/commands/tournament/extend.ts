import { ApplicationCommandOptionType } from 'discord.js';
import { openBoards } from '../../../../shared/index.ts';
import { UserError } from '../../errors.ts';
import { formatDuration, parseDuration } from '../../input/duration.ts';
import type { Command } from '../../interactions/command.ts';
import { findAsOrganiser, requireNotOver } from '../../interactions/lookup.ts';
import { missingOption } from '../../interactions/options.ts';
import { scheduleText } from '../../messages/status.ts';
import { loadTournament } from '../../tournament.ts';

export const extend: Command = {
  name: 'extend',
  description: 'Add time to the round in play, or put off the next start',
  options: [
    {
      type: ApplicationCommandOptionType.String,
      name: 'time',
      description: 'How much, such as "5 min"',
      required: true,
      max_length: 60,
    },
  ],

  async run(request, options) {
    const { id, rounds, startsAt, paused } = requireNotOver(await findAsOrganiser(request));
    const seconds = parseDuration(options.text('time') ?? missingOption('time'));
    if (seconds === 0) throw new UserError('Say how much time to add, such as `5 min`.');
    const round = rounds.at(-1);
    const isPlaying = openBoards(round).length > 0;
    const end = isPlaying ? round?.deadline : startsAt;
    if (!end) {
      throw new UserError(
        isPlaying
          ? `Round ${rounds.length} has no deadline, so it has all the time that it needs.`
          : 'No start is set. Set one with `/tournament edit`, or use `/tournament pair`.',
      );
    }
    // To resume gives back the time since the pause, so a paused deadline may lie in the past.
    const later = (paused && isPlaying ? end : Math.max(end, Date.now())) + seconds * 1000;
    const body = isPlaying ? { deadline: later } : { startsAt: later };
    await request.server.setSchedule({ id, body });
    const tournament = await loadTournament(request.server, id);
    return `Added ${formatDuration(seconds)}. ${scheduleText(tournament)}`;
  },
};
