import type { Command } from '../interactions/command.ts';
import { lines } from '../text/message.ts';

/** Made from the other commands' own descriptions, so that it cannot fall behind them. */
export function makeHelpCommand(players: Command[], organisers: Command[]): Command {
  const commandLines = (prefix: string, commands: Command[]): string[] =>
    commands.map(({ name, description }) => `\`/${prefix}${name}\` ${description}`);
  const text = lines(
    'I run chess tournaments. Press **Join** on the card, and each round I DM you your game. ' +
      'On Lichess, press **Play**: the result comes by itself. Otherwise press **Won**, **Drew** ' +
      "or **Lost**. A loss counts at once; a win or a draw when your opponent confirms it, or doesn't object in time.",
    '\n**For players**',
    ...commandLines('', players),
    '\n**For organisers**',
    ...commandLines('tournament ', organisers),
  );
  return {
    name: 'help',
    description: 'See how a tournament works, and every command',
    run: async () => text,
  };
}
