import type { Command } from 'commander';
import { startBot } from '../../bots/discord/bot.ts';
import { createLogger } from '../../server/logger.ts';
import { readSettings } from '../../server/settings.ts';
import { CliError } from '../errors.ts';
import { examples } from '../options.ts';
import { withCliErrors } from '../server-data.ts';
import { print } from '../terminal.ts';

export function define(command: Command): void {
  command
    .option('--server <url>', 'the Upfloat server; by default SERVER_URL, then PUBLIC_URL')
    .addHelpText(
      'after',
      '\nIt needs DISCORD_TOKEN, and the same BOT_TOKEN or DISCORD_TOKEN as the server.\n' +
        examples([
          ['upfloat bot', 'beside "upfloat serve --no-bot"'],
          ['upfloat bot --server https://chess.example.org', 'for a server elsewhere'],
        ]),
    )
    .action(({ server }: { server?: string }) => runBot(server));
}

async function runBot(server: string | undefined): Promise<void> {
  const settings = await withCliErrors(() => readSettings({ SERVER_URL: server }));
  const { discordToken, botToken, serverUrl } = settings;
  if (!discordToken || !botToken) {
    throw new CliError(
      "DISCORD_TOKEN is not set. Put your bot's token in the environment or in .env.",
    );
  }
  const logger = createLogger(settings);
  const options = { ...settings, discordToken, botToken, logger };
  const bot = await startBot(options).catch((error: Error) => {
    throw new CliError(error.message);
  });
  // Hosts may send a signal more than once, so the listeners stay.
  for (const signal of ['SIGTERM', 'SIGINT'])
    process.on(signal, () => bot.stop().then(() => process.exit()));
  print([
    `The Discord bot is online, for the server at ${serverUrl}. Invite it with ${bot.inviteUrl}`,
  ]);

  const failure = await bot.stopped;
  if (failure) throw new CliError(failure.message);
}
