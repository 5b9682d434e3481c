import {
  ApplicationCommandOptionType,
  ApplicationIntegrationType,
  InteractionContextType,
  type RESTPutAPIApplicationCommandsJSONBody,
} from 'discord.js';
import type { Command } from '../interactions/command.ts';
import { bye } from './bye.ts';
import { forgetMe } from './forget-me.ts';
import { makeHelpCommand } from './help.ts';
import { join } from './join.ts';
import { leave } from './leave.ts';
import { notify } from './notify.ts';
import { pairing } from './pairing.ts';
import { report } from './report.ts';
import { standings } from './standings.ts';
import { add } from './tournament/add.ts';
import { cancel } from './tournament/cancel.ts';
import { create } from './tournament/create.ts';
import { desk } from './tournament/desk.ts';
import { edit } from './tournament/edit.ts';
import { exportFiles } from './tournament/export.ts';
import { extend } from './tournament/extend.ts';
import { finish } from './tournament/finish.ts';
import { pair } from './tournament/pair.ts';
import { pause } from './tournament/pause.ts';
import { remove } from './tournament/remove.ts';
import { result } from './tournament/result.ts';
import { resume } from './tournament/resume.ts';
import { status } from './tournament/status.ts';
import { why } from './why.ts';

const PLAYERS = [join, pairing, report, standings, why, bye, leave, notify, forgetMe];
const ORGANISERS = [
  create,
  edit,
  pair,
  status,
  result,
  add,
  remove,
  extend,
  pause,
  resume,
  finish,
  cancel,
  exportFiles,
  desk,
];
const TOP_LEVEL = [...PLAYERS, makeHelpCommand(PLAYERS, ORGANISERS)];

/** By what is typed after the slash, such as `tournament create`. */
export const COMMANDS = new Map<string, Command>([
  ...TOP_LEVEL.map((command) => [command.name, command] as const),
  ...ORGANISERS.map((command) => [`tournament ${command.name}`, command] as const),
]);

const { Guild, BotDM } = InteractionContextType;
const integration_types = [ApplicationIntegrationType.GuildInstall];

/**
 * `/tournament` asks for no permission: Discord would hide it from an event's creator and from the
 * chosen role. Rights are checked on every use instead.
 */
export const DEFINITIONS: RESTPutAPIApplicationCommandsJSONBody = [
  ...TOP_LEVEL.map((command) => ({
    ...definitionOf(command),
    contexts: command === join ? [Guild] : [Guild, BotDM],
    integration_types,
  })),
  {
    name: 'tournament',
    description: 'Run a chess tournament in this channel',
    options: ORGANISERS.map((command) => ({
      ...definitionOf(command),
      type: ApplicationCommandOptionType.Subcommand,
    })),
    contexts: [Guild],
    integration_types,
  },
];

function definitionOf({
  name,
  description,
  options,
}: Command): Pick<Command, 'name' | 'description' | 'options'> {
  return { name, description, options };
}
