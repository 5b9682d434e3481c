import type { Command } from 'commander';
import { issueAdminToken, signInLink } from '../../server/admin-token.ts';
import { CliError } from '../errors.ts';
import { examples, wholeNumber } from '../options.ts';
import { withStore } from '../server-data.ts';
import { print, printNote } from '../terminal.ts';

export function define(command: Command): void {
  command
    .option(
      '--port <number>',
      'the port that the server was given, for the link',
      wholeNumber(0, 65_535),
    )
    .addHelpText('after', examples(['upfloat admin-link']))
    .action(({ port }: { port?: number }) =>
      withStore(async (store, { adminToken, publicUrl, serverUrl }) => {
        if (adminToken) {
          throw new CliError(
            'ADMIN_TOKEN is set. To replace it, change it and restart the server.',
          );
        }
        const token = (await issueAdminToken(store, true)) as string;
        printNote("The old link no longer works. Keep this one: it can't be shown again.");
        print([signInLink(publicUrl ?? (port ? `http://127.0.0.1:${port}` : serverUrl), token)]);
      }),
    );
}
