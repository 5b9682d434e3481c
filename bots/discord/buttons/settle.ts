import { RESULTS } from '../../../shared/index.ts';
import type { Press } from '../interactions/command.ts';
import { asOrganiser, tournamentOfButton } from '../interactions/lookup.ts';
import { Refusal } from '../interactions/refusal.ts';
import { gameOf } from '../messages/names.ts';

/** An organiser's word on reports that conflict. It never overwrites a result. */
export const pressSettle: Press = async (request, [id, number, white, black, word]) => {
  const tournament = asOrganiser(request, await tournamentOfButton(request, id));
  const round = Number(number);
  const board = tournament.rounds[round - 1]?.boards.find(
    (each) => each.white === white && each.black === black,
  );
  const result = RESULTS.find((each) => each === word);
  if (!board || !result)
    throw new Refusal('That game is no longer in the pairing. See `/tournament status`.');
  if (board.result && board.result !== 'adjourned') {
    throw new Refusal(
      `That game is settled: ${gameOf(tournament, board)}. ` +
        'To correct it, use `/tournament result`.',
    );
  }
  await request.server.setResult({
    id,
    round,
    board: board.board,
    body: { result, expected: board.result },
  });
  return `Settled: ${gameOf(tournament, { ...board, result })}.`;
};
