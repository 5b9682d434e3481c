/** The slash commands, as the bot registers them with our stand-in for Discord. */
import { setTimeout as sleep } from 'node:timers/promises';
import { ApplicationCommandOptionType as OptionType } from 'discord.js';
import { StandIn } from '../support/discord/stand-in.ts';
import type { Product } from './product.ts';

export async function slashFacts(product: Product): Promise<string[]> {
  const discord = await StandIn.start();
  try {
    const settings = { DISCORD_TOKEN: discord.token, DISCORD_API_URL: discord.apiUrl };
    const server = await product.serve(settings);
    for (let attempt = 0; attempt < 600 && discord.state.commands.length === 0; attempt++) {
      await sleep(50);
    }
    await server.stop();
    return discord.state.commands.flatMap((it) => definitionFacts(`slash /${it.name}`, it));
  } finally {
    await discord.stop();
  }
}

function definitionFacts(subject: string, definition: any): string[] {
  const { options = [], default_member_permissions: permissions } = definition;
  const facts = [`${subject}: ${permissions ? `for permissions ${permissions}` : 'command'}`];
  for (const option of options) {
    const { name, type, required, autocomplete, choices = [] } = option;
    if (type === OptionType.Subcommand || type === OptionType.SubcommandGroup) {
      facts.push(...definitionFacts(`${subject} ${name}`, option));
      continue;
    }
    const own = `${subject} option ${name}`;
    facts.push(`${own}: ${OptionType[type].toLowerCase()}`);
    facts.push(...choices.map(({ value }) => `${own}: may be ${JSON.stringify(value)}`));
    if (autocomplete) facts.push(`${own}: completes`);
    if (required) facts.push(`${subject} requires ${name}`);
  }
  return facts;
}
