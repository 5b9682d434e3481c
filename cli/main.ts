#!/usr/bin/env node
/** The `upfloat` command. Only the code of the command that was asked for is loaded. */
import { reportFailure } from './errors.ts';
import type { Commands } from './program.ts';

const COMMANDS: Commands = {
  serve: ['run the server', () => import('./commands/serve.ts')],
  demo: ['watch simulated players play a tournament', () => import('./commands/demo.ts')],
  bot: ['run the Discord bot apart from the server', () => import('./commands/bot.ts')],
  relay: ['send the games of electronic boards', () => import('./commands/relay.ts')],
  pair: ['pair the next round of a tournament file', () => import('./commands/pair.ts')],
  check: ['compare a file’s rounds with the rules', () => import('./commands/check.ts')],
  explain: ['say why a round is paired as it is', () => import('./commands/explain.ts')],
  generate: ['write a random tournament', () => import('./commands/generate.ts')],
  standings: ['print the standings of a tournament file', () => import('./commands/standings.ts')],
  backup: ['save all of a server’s data to a file', () => import('./commands/backup.ts')],
  restore: ['add a backup to a server’s data', () => import('./commands/restore.ts')],
  'admin-link': ['replace the admin’s sign-in link', () => import('./commands/admin-link.ts')],
};

/** Without a command, any of these means that we were called as JaVaFo or bbpPairings is. */
const DROP_IN_OPTIONS = ['-p', '-c', '-g', '-l', '-r', '--dutch', '--burstein'];

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') reportFailure(error);
});

try {
  const args = process.argv.slice(2);
  if (!Object.hasOwn(COMMANDS, args[0]) && args.some((word) => DROP_IN_OPTIONS.includes(word))) {
    const { runDropIn } = await import('./drop-in/run.ts');
    await runDropIn(args);
  } else {
    const { runProgram } = await import('./program.ts');
    await runProgram(COMMANDS, args);
  }
} catch (error) {
  reportFailure(error);
}
