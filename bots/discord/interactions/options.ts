import {
  type APIApplicationCommandInteractionDataOption,
  type APIInteractionDataResolved,
  ApplicationCommandOptionType,
} from 'discord.js';
import { hasVisibleText } from '../../../shared/index.ts';
import { UserError } from '../errors.ts';
import { type Person, personOf } from './caller.ts';

interface CommandData {
  name: string;
  options?: APIApplicationCommandInteractionDataOption[];
  resolved?: APIInteractionDataResolved;
}

/** What was typed after a slash. */
export class Options {
  /** With its subcommand, such as `tournament create`. */
  readonly command: string;
  /** The option for which suggestions are wanted. */
  readonly focused: string | undefined;
  #values = new Map<string, string | number | boolean>();
  #resolved: APIInteractionDataResolved;

  constructor({ name, options = [], resolved = {} }: CommandData) {
    const [first] = options;
    const isNested = first?.type === ApplicationCommandOptionType.Subcommand;
    this.command = isNested ? `${name} ${first.name}` : name;
    this.#resolved = resolved;
    for (const option of isNested ? (first.options ?? []) : options) {
      if ('value' in option) this.#values.set(option.name, option.value);
      if ('focused' in option && option.focused) this.focused = option.name;
    }
  }

  /** Text that shows nothing counts as left out. */
  text(name: string): string | undefined {
    const text = String(this.#values.get(name) ?? '').trim();
    return hasVisibleText(text) ? text : undefined;
  }

  number(name: string): number | undefined {
    return this.#values.has(name) ? Number(this.#values.get(name)) : undefined;
  }

  flag(name: string): boolean | undefined {
    return this.#values.has(name) ? this.#values.get(name) === true : undefined;
  }

  /** Discord enforces an option's choices, but may still show those of an earlier release. */
  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(name);
    const choice = choices.find((each) => each === text);
    if (text && !choice) throw new UserError(`Pick \`${name}\` from the list.`);
    return choice;
  }

  person(name: string): (Person & { isBot: boolean }) | undefined {
    const id = this.text(name);
    const user = id && this.#resolved.users?.[id];
    if (!user) return undefined;
    return { ...personOf(user, this.#resolved.members?.[id]?.nick), isBot: user.bot ?? false };
  }
}

export function missingOption(option: string): never {
  throw new UserError(`Fill in \`${option}\` and try again.`);
}
