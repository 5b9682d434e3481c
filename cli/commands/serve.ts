import type { Command } from 'commander';
import { examples } from '../options.ts';
import { type ServeOptions, serve } from '../serve.ts';

export function define(command: Command): void {
  command
    .option('--host [address]', 'let other devices in: on every network, or on one address')
    .option('--port <number>', 'the port to listen on (default: PORT, else 3000)')
    .option('--no-bot', 'leave Discord to "upfloat bot"')
    .option('--no-lichess', 'leave Lichess to the other nodes')
    .addHelpText(
      'after',
      examples([
        ['upfloat serve', 'for this machine alone'],
        ['upfloat serve --host --port 8080', 'for the screens and phones of a hall'],
      ]),
    )
    .action(async (options: ServeOptions) => {
      await serve(options);
    });
}
