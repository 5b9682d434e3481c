import { ApiError, counted, isRoundRobin, listed } from '../../../../shared/index.ts';
import { UserError } from '../../errors.ts';
import type { Command } from '../../interactions/command.ts';
import { findAsOrganiser, requireNotOver } from '../../interactions/lookup.ts';
import { accountWarnings } from '../../messages/account-warnings.ts';
import { nameOf } from '../../messages/names.ts';
import { permissionAdvice } from '../../permissions.ts';
import { escapeText } from '../../text/escape.ts';
import { lines, truncateRows } from '../../text/message.ts';

/** Longer than the server allows its engine. */
const TIMEOUT_MS = 180_000;

/** By the code of the server's refusal. */
const ADVICE: Record<string, string> = {
  'open-boards': 'Wait for the players to report, or use `/tournament result`.',
  'too-few-players': 'Players enter with **Join** on the card; you can also use `/tournament add`.',
  'dead-end': 'Pair by hand at `/tournament desk`, or end here with `/tournament finish`.',
};

export const pair: Command = {
  name: 'pair',
  description: 'Pair the next round now',

  async run(request) {
    const tournament = requireNotOver(await findAsOrganiser(request));
    const round = tournament.rounds.length + 1;
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const { boards, byes } = await request.server
      .pairRound({ id: tournament.id, round, signal })
      .catch((error) => {
        const advice = error instanceof ApiError && ADVICE[error.code];
        throw advice ? new UserError(lines(escapeText(error.message), advice)) : error;
      });
    const free = byes.flatMap(({ kind, player }) =>
      kind === 'pairing' ? nameOf(tournament, player) : [],
    );
    const isBye = !isRoundRobin(
      (await request.server.getTournament({ id: tournament.id })).settings,
    );
    const { channel } = request.caller;
    const paired = lines(
      `Round ${round} is paired: ${counted(boards.length, 'board')}` +
        `${free.length > 0 ? `, and ${isBye ? 'a bye' : 'no game'} for ${listed(free)}` : ''}.`,
      (channel && permissionAdvice(channel)) ?? "I'm posting it here and sending the DMs.",
    );
    return truncateRows(paired, accountWarnings(tournament));
  },
};
