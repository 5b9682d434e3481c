import { ApplicationCommandOptionType } from 'discord.js';
import { formatResult, type Result } from '../../../../shared/index.ts';
import { UserError } from '../../errors.ts';
import type { Command } from '../../interactions/command.ts';
import { findAsOrganiser } from '../../interactions/lookup.ts';
import { missingOption } from '../../interactions/options.ts';
import { gameText, shortName } from '../../messages/names.ts';
import { findReport } from '../../tournament.ts';
import { contains, publishedRound, ROUND_OPTION } from '../common-options.ts';

const RESULTS = {
  '1-0': '1–0: White won',
  '1/2-1/2': '½–½: a draw',
  '0-1': '0–1: Black won',
  '+/-': 'Black forfeits',
  '-/+': 'White forfeits',
  '-/-': 'Both forfeit',
  adjourned: 'Adjourned: to be finished later',
  clear: 'No result: clear it',
} satisfies Partial<Record<Result | 'clear', string>>;
const CHOICES = Object.keys(RESULTS) as (keyof typeof RESULTS)[];

export const result: Command = {
  name: 'result',
  description: 'Enter or correct a result',
  options: [
    {
      type: ApplicationCommandOptionType.Integer,
      name: 'board',
      description: 'The board',
      required: true,
      autocomplete: true,
    },
    {
      type: ApplicationCommandOptionType.String,
      name: 'result',
      description: 'How the game ended',
      required: true,
      choices: CHOICES.map((value) => ({ name: RESULTS[value], value })),
    },
    { ...ROUND_OPTION, description: 'An earlier round' },
  ],

  async run(request, options) {
    const tournament = await findAsOrganiser(request);
    const { round, boards } = publishedRound(tournament, options.number('round'));
    const number = options.number('board') ?? missingOption('board');
    const board = boards[number - 1];
    if (!board) {
      throw new UserError(`Round ${round} has no board ${number}. Pick one from the list.`);
    }
    const choice = options.choice('result', CHOICES) ?? missingOption('result');
    const body = { result: choice === 'clear' ? null : choice, expected: board.result };
    await request.server.setResult({ id: tournament.id, round, board: number, body });
    const was =
      board.result && board.result !== body.result ? ` It was ${formatResult(board.result)}.` : '';
    const game = gameText(tournament, { ...board, result: body.result });
    const dropped =
      !body.result && findReport(tournament, round, number) ? ' Its reports are dropped.' : '';
    return `Round ${round}, board ${number}: ${game}${body.result ? '' : ' has no result'}.${was}${dropped}`;
  },

  /** Open boards first. */
  async suggest(request, options) {
    const tournament = await findAsOrganiser(request);
    return publishedRound(tournament, options.number('round'))
      .boards.toSorted((a, b) => Number(a.result !== null) - Number(b.result !== null))
      .map(({ board, white, black, result }) => {
        const names = [white, black].map((player) => shortName(tournament, player, 42));
        return {
          name: `${board}: ${names.join(` ${formatResult(result) || '–'} `)}`,
          value: board,
        };
      })
      .filter(({ name }) => contains(name, options.text('board') ?? ''));
  },
};
