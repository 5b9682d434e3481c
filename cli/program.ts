import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { EXIT } from './errors.ts';
import { examples } from './options.ts';

interface CommandModule {
  /** Adds the arguments, options, examples and action. */
  define(command: Command): void;
}

export type Commands = Record<string, [summary: string, load: () => Promise<CommandModule>]>;

export async function runProgram(commands: Commands, args: string[]): Promise<void> {
  const program = new Command('upfloat')
    .description('Swiss chess tournaments, paired by FIDE’s Dutch system and run live.')
    .version(manifest.version, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .helpCommand('help [command]', 'print a command’s options and examples')
    .showHelpAfterError('Add --help for the options and some examples.')
    .addHelpText(
      'after',
      examples([
        ['upfloat demo', 'watch a tournament play itself'],
        ['upfloat pair open.trf', 'pair the next round of a file'],
        ['upfloat --dutch open.trf -p out.txt', 'stand in for JaVaFo or bbpPairings'],
      ]),
    )
    .exitOverride();
  const asked = args[0] === 'help' ? args[1] : args[0];
  for (const [name, [summary, load]] of Object.entries(commands)) {
    const description = `${summary[0].toUpperCase()}${summary.slice(1)}.`;
    const command = program.command(name).summary(summary).description(description);
    if (name === asked) (await load()).define(command);
  }
  try {
    await program.parseAsync(args.length > 0 ? args : ['--help'], { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode !== 0) process.exitCode = EXIT.invalid;
  }
}
