import type { Command } from 'commander';
import { issueAdminToken, signInLink } from '../../server/admin-token.ts';
import { CliError } from '../errors.ts';
import { examples } from '../options.ts';
import { withStore } from '../server-data.ts';
import { print, printNote } from '../terminal.ts';

export function define(command: Command): void {
  command.addHelpText('after', examples(['upfloat admin-link'])).action(() =>
    withStore(async (store, { adminToken, publicUrl, serverUrl }) => {
      if (adminToken) {
        throw new CliError('ADMIN_TOKEN is set. To replace it, change it and restart the server.');
      }
      const token = (await issueAdminToken(store, true)) as string;
      printNote("The old link no longer works. Keep this one: it can't be shown again.");
      print([signInLink(publicUrl ?? serverUrl, token)]);
    }),
  );
}
