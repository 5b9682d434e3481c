import { ApplicationCommandOptionType } from 'discord.js';
import { ApiError, counted, hasRoundsLeft, isRoundRobin } from '../../../shared/index.ts';
import { UserError } from '../errors.ts';
import type { Command } from '../interactions/command.ts';
import { findTournament, ownPlayer, requireNotOver } from '../interactions/lookup.ts';
import { pointsText } from '../text/format.ts';
import { ROUND_OPTION } from './common-options.ts';

const KINDS = ['half', 'zero', 'cancel'] as const;
const KIND_NAMES = {
  half: 'For half a point',
  zero: 'For no points',
  cancel: 'Cancel: I will play after all',
};

export const bye: Command = {
  name: 'bye',
  description: 'Sit out a coming round',
  options: [
    { ...ROUND_OPTION, description: 'By default, the next' },
    {
      type: ApplicationCommandOptionType.String,
      name: 'kind',
      description: 'By default, for half a point',
      choices: KINDS.map((value) => ({ name: KIND_NAMES[value], value })),
    },
  ],

  async run(request, options) {
    const tournament = requireNotOver(await findTournament(request));
    const { id, rounds, settings, pointSystem } = tournament;
    const player = ownPlayer(request, tournament).id;
    if (!hasRoundsLeft(tournament))
      throw new UserError('The last round is paired, so there is none left to sit out.');
    const round = options.number('round') ?? rounds.length + 1;
    const kind = options.choice('kind', KINDS) ?? (isRoundRobin(settings) ? 'zero' : 'half');
    if (kind === 'cancel') {
      await request.server.cancelBye({ id, player, round });
      return `You will be paired in round ${round} as usual.`;
    }
    await request.server.requestBye({ id, player, round, body: { kind } }).catch((error) => {
      if (!(error instanceof ApiError) || error.code !== 'bye-limit') throw error;
      throw new UserError(
        `This tournament allows each player ${counted(settings.byeLimit, 'bye')} with points. ` +
          'To sit the round out anyway, use `/bye kind:For no points`.',
      );
    });
    const mayChange = rounds.length === 0 && settings.smallField === 'round-robin';
    return (
      (isRoundRobin(settings)
        ? `You will sit out round ${round}, and your opponent will win it by forfeit. `
        : `You will sit out round ${round}, for ${pointsText(pointSystem.byes[kind])}. `) +
      (mayChange
        ? 'If so few come that everyone plays everyone, you forfeit that game instead. '
        : '') +
      'To play after all, use `/bye kind:Cancel` before it is paired.'
    );
  },
};
