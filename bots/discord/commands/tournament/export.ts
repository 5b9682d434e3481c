import { UserError } from '../../errors.ts';
import type { Command } from '../../interactions/command.ts';
import { findAsOrganiser } from '../../interactions/lookup.ts';
import { titleOf } from '../../messages/names.ts';

/** Discord's default limit on a file. */
const MAX_FILE_BYTES = 10 * 1024 * 1024;

export const exportFiles: Command = {
  name: 'export',
  description: "Get the tournament as FIDE's TRF file and a spreadsheet, and its games as PGN",

  async run(request) {
    const tournament = await findAsOrganiser(request);
    if (request.caller.channel?.botPermissions?.has('AttachFiles') === false) {
      throw new UserError(
        "I can't send files here. Give my role **Attach Files** in this channel's settings.",
      );
    }
    const { id } = tournament;
    const stem =
      tournament.name
        .toLowerCase()
        .normalize('NFD')
        .replace(/\p{M}/gu, '')
        .match(/[a-z\d]+/g)
        ?.join('-') ?? 'tournament';
    const [trf, csv, pgn] = await Promise.all([
      request.server.exportTrf({ id }),
      request.server.exportCsv({ id, query: { table: 'crosstable' } }),
      request.server.exportPgn({ id }),
    ]);
    const hasGames = pgn.trim() !== '';
    const files = [
      { name: `${stem}.trf`, data: Buffer.from(trf) },
      { name: `${stem}.csv`, data: Buffer.from(csv) },
      ...(hasGames ? [{ name: `${stem}.pgn`, data: Buffer.from(pgn) }] : []),
    ];
    if (files.some(({ data }) => data.length > MAX_FILE_BYTES)) {
      throw new UserError(
        'The files are too large for Discord. Download them at `/tournament desk`.',
      );
    }
    const contents = hasGames
      ? 'the TRF for rating, the crosstable for a spreadsheet, and the games as PGN'
      : 'the TRF for rating, and the crosstable for a spreadsheet';
    return { content: `${titleOf(tournament)}: ${contents}.`, files };
  },
};
