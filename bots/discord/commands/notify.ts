import { ApplicationCommandOptionType } from 'discord.js';
import type { Command } from '../interactions/command.ts';
import { missingOption } from '../interactions/options.ts';

const SETTINGS = ['on', 'off'] as const;

export const notify: Command = {
  name: 'notify',
  description: 'Turn my DMs on or off',
  options: [
    {
      type: ApplicationCommandOptionType.String,
      name: 'dms',
      description: 'Pairings, reminders, and results to confirm',
      required: true,
      choices: SETTINGS.map((value) => ({ name: value, value })),
    },
  ],

  async run({ server, caller }, options) {
    const isOn = (options.choice('dms', SETTINGS) ?? missingOption('dms')) === 'on';
    await server.changeMember({ user: caller.id, body: { notify: isOn } });
    return isOn
      ? "DMs are on. If none arrives, allow direct messages in the server's privacy settings."
      : "DMs are off. I'll mention you in the channel, and `/pairing` shows your game.";
  },
};
