#!/usr/bin/env node
/** The `upfloat` command. Only the code of the command that was asked for is loaded. */
import { reportFailure } from './errors.ts';
import type { Commands } from './program.ts';

const COMMANDS: Commands = {
  serve: ['run the server', () => import('./commands/serve.ts')],
  standings: ['print the standings of a tournament file', () => import('./commands/standings.ts')],
  backup: ['save all of a server’s data to a file', () => import('./commands/backup.ts')],
  restore: ['add a backup to a server’s data', () => import('./commands/restore.ts')],
  'admin-link': ['replace the admin’s sign-in link', () => import('./commands/admin-link.ts')],
};

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') reportFailure(error);
});

try {
  const { runProgram } = await import('./program.ts');
  await runProgram(COMMANDS, process.argv.slice(2));
} catch (error) {
  reportFailure(error);
}
