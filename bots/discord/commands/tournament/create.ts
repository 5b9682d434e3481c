import { ApiError, type NewTournament } from '../../../../shared/index.ts';
import { UserError } from '../../errors.ts';
import { requireChannel } from '../../interactions/caller.ts';
import type { Command } from '../../interactions/command.ts';
import { missingOption } from '../../interactions/options.ts';
import { titleOf } from '../../messages/names.ts';
import { gamesText } from '../../messages/status.ts';
import { permissionAdvice } from '../../permissions.ts';
import { fullTimestamp } from '../../text/format.ts';
import { lines } from '../../text/message.ts';
import {
  NIGHT_DEFAULTS,
  readChosen,
  rememberZone,
  settingOptions,
  suggestSettings,
  timesAsRead,
} from './settings.ts';

export const create: Command = {
  name: 'create',
  description: 'Open a tournament in this channel. Give a start time and it runs by itself',
  options: settingOptions({ required: true }),
  suggest: suggestSettings,

  async run(request, options) {
    const { caller, server } = request;
    const channel = requireChannel(caller);
    const advice = permissionAdvice(channel);
    if (advice) throw new UserError(`${advice} Then try again.`);
    const chosen = await readChosen(request, options);
    const { name = missingOption('name'), rounds = missingOption('rounds') } = chosen.settings;
    const binding = {
      guild: channel.guild,
      channel: channel.id,
      parentChannel: channel.parentId ?? undefined,
      organiser: caller.id,
      role: options.text('role'),
    };
    const { startsAt } = chosen;
    const body = { ...NIGHT_DEFAULTS, ...chosen.settings, name, rounds, startsAt, binding };
    const { id } = await server
      .createTournament({ body, idempotencyKey: request.id })
      .catch((error) => {
        if (!(error instanceof ApiError) || error.code !== 'channel-busy') throw error;
        throw new UserError(
          'This channel already has a tournament. Change it with `/tournament edit`, end it with ' +
            '`/tournament finish` or `/tournament cancel`, or use another channel or a thread.',
        );
      });
    await rememberZone(request, options, chosen);
    const { settings } = await server.getTournament({ id });
    return lines(
      `${titleOf(body)} is open. To play in it yourself, press **Join** on its card.`,
      gamesText(settings),
      nextStep(body),
      'To change anything, use `/tournament edit`.',
      timesAsRead(settings, options, chosen),
    );
  },
};

function nextStep({ startsAt, automatic }: NewTournament): string {
  if (startsAt)
    return `Round 1 is paired on ${fullTimestamp(startsAt)}, and the others follow by themselves.`;
  return automatic
    ? 'When everyone has joined, use `/tournament pair`. The other rounds follow by themselves.'
    : 'When everyone has joined, use `/tournament pair`, and again after each round.';
}
