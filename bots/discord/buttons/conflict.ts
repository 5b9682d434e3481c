import { RESULTS, type Result, type Settings } from '../../../shared/index.ts';
import { UserError } from '../errors.ts';
import type { ButtonHandler } from '../interactions/command.ts';
import { requireOrganiser, tournamentOfButton } from '../interactions/lookup.ts';
import { gameText } from '../messages/names.ts';

const DEADLINE_RESULTS: Partial<Record<Settings['atDeadline'], Result>> = {
  'double-forfeit': '-/-',
  draw: '1/2-1/2',
};

/**
 * An organiser picks the result of a game that is disputed or doubtful. It overwrites no result but
 * the one that the deadline gives, or that the post showed.
 */
export const handleConflictButton: ButtonHandler = async (
  request,
  [id, number, white, black, resultText, shown],
) => {
  const tournament = requireOrganiser(request, await tournamentOfButton(request, id));
  const round = Number(number);
  const board = tournament.rounds[round - 1]?.boards.find(
    (each) => each.white === white && each.black === black,
  );
  const result = RESULTS.find((each) => each === resultText);
  if (!board || !result)
    throw new UserError('That game is no longer in the pairing. See `/tournament status`.');
  const replaceable = [null, 'adjourned', DEADLINE_RESULTS[tournament.settings.atDeadline]];
  if (!replaceable.includes(board.result) && board.result !== shown) {
    throw new UserError(
      `That game already has a result: ${gameText(tournament, board)}. ` +
        'To correct it, use `/tournament result`.',
    );
  }
  await request.server.setResult({
    id,
    round,
    board: board.board,
    body: { result, expected: board.result },
  });
  return `Recorded: ${gameText(tournament, { ...board, result })}.`;
};
