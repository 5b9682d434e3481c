import { type Answer, INTERACTION } from './interactions.ts';
import type { StandIn } from './stand-in.ts';
import { type Channel, type Message, PERMISSIONS, type User } from './state.ts';

const OPTION = { subcommand: 1, user: 6, role: 8 };

export type Options = Record<string, string | number | boolean | Member>;

export interface MemberRights {
  roles?: string[];
  manageServer?: boolean;
}

/** A person in a channel, able to do only what Discord's own app would let them. */
export class Member {
  readonly user: User;
  #discord: StandIn;
  #channel: Channel;
  #rights: MemberRights;

  constructor(discord: StandIn, user: User, channel: Channel, rights: MemberRights) {
    this.#discord = discord;
    this.user = user;
    this.#channel = channel;
    this.#rights = rights;
  }

  get id(): string {
    return this.user.id;
  }

  get name(): string {
    return this.user.username;
  }

  get dms(): Message[] {
    return this.user.dmChannel?.messages ?? [];
  }

  /** The same person, typing in another channel. */
  in(channel: Channel, rights = this.#rights): Member {
    if (channel.guild_id) this.user.guilds.add(channel.guild_id);
    return new Member(this.#discord, this.user, channel, rights);
  }

  inDm(): Member {
    return this.in(this.#discord.state.openDm(this.id));
  }

  setDisplayNames(names: Pick<User, 'global_name' | 'nick'>): Member {
    Object.assign(this.user, names);
    return this;
  }

  closeDms() {
    this.user.dmsOpen = false;
  }

  leaveServer() {
    this.user.guilds.delete(this.#channel.guild_id ?? '');
  }

  /** Ordinary chat, whose text Discord withholds from a bot with no privileged intent. */
  chat(): { id: string } {
    const { state } = this.#discord;
    const { id: channel_id, guild_id } = this.#channel;
    const author = { id: this.id, username: this.name };
    const message = { id: state.newId(), channel_id, guild_id, author, content: '', type: 0 };
    state.dispatch('MESSAGE_CREATE', { ...message, member: { roles: [] } });
    return message;
  }

  /** @example member.run('tournament create', { name: 'Blitz', rounds: 3 }) */
  run(command: string, options: Options = {}): Promise<Answer> {
    return this.#interact(INTERACTION.command, this.#channel, {
      data: this.#commandData(command, options),
    });
  }

  /** The suggestions shown while typing the last of `options`. */
  async suggestions(command: string, options: Options): Promise<Answer['choices']> {
    const data = this.#commandData(command, options, Object.keys(options).at(-1));
    return (await this.#interact(INTERACTION.autocomplete, this.#channel, { data })).choices;
  }

  press(message: Message, label: string | RegExp): Promise<Answer> {
    const button = buttonsOf(message).find((each) =>
      typeof label === 'string' ? each.label === label : label.test(each.label),
    );
    if (!button?.custom_id) throw new Error(`No button ${label} on: ${message.content}`);
    if (button.disabled) throw new Error(`The button ${label} is disabled on: ${message.content}`);
    const channel = this.#discord.state.channels.get(message.channel_id);
    const data = { custom_id: button.custom_id, component_type: button.type };
    return this.#interact(INTERACTION.component, channel, { data }, message);
  }

  /** Fills in the modal that an answer opened, field by field, and sends it. */
  submit({ modal, channel_id, content }: Answer, ...values: string[]): Promise<Answer> {
    if (!modal) throw new Error(`No modal was opened: ${content}`);
    const components = modal.components.map(({ type, component: field }, index) => {
      const value = values[index] ?? '';
      if (value.length > (field.max_length ?? 4000) || (!value && field.required !== false)) {
        throw new Error(`The field ${field.custom_id} does not take “${value}”`);
      }
      return { type, component: { type: field.type, custom_id: field.custom_id, value } };
    });
    const channel = this.#discord.state.channels.get(channel_id);
    const data = { custom_id: modal.custom_id, components };
    return this.#interact(INTERACTION.modalSubmit, channel, { data }, modal.pressed);
  }

  #commandData(command: string, values: Options, focused?: string) {
    const [name, subcommand] = command.split(' ');
    const root = this.#discord.state.commands.find((each) => each.name === name);
    const definition = subcommand ? root?.options.find((each) => each.name === subcommand) : root;
    if (!definition) throw new Error(`/${command} is not registered`);
    const missing = definition.options?.find((each) => each.required && !(each.name in values));
    if (missing && !focused) throw new Error(`/${command} needs ${missing.name}`);

    const resolved = { users: {}, members: {}, roles: {} };
    const options = Object.entries(values).map(([key, given]) => {
      const option = definition.options?.find((each) => each.name === key);
      if (!option) throw new Error(`/${command} has no option ${key}`);
      if (key === focused) return { name: key, type: option.type, value: given, focused: true };
      if (!allows(option, given)) throw new Error(`/${command} does not take ${key}: ${given}`);
      if (option.type === OPTION.role) resolved.roles[`${given}`] = { id: given, permissions: '0' };
      if (!(given instanceof Member)) return { name: key, type: option.type, value: given };
      const { id, username, global_name, nick } = given.user;
      resolved.users[id] = { id, username, global_name };
      resolved.members[id] = { nick, roles: [], permissions: '0' };
      return { name: key, type: OPTION.user, value: given.id };
    });
    const nested = subcommand ? [{ name: subcommand, type: OPTION.subcommand, options }] : options;
    return {
      id: root.id,
      name,
      type: 1,
      options: nested,
      ...(!this.#discord.isMinimal && { resolved }),
    };
  }

  #interact(type: number, channel: Channel, fields: object, pressed?: Message): Promise<Answer> {
    const { state, gateway, interactions, isMinimal } = this.#discord;
    const { guild_id } = channel;
    if (guild_id && !this.user.guilds.has(guild_id)) throw new Error(`${this.name} is not there`);
    const { id, token, answer } = interactions.begin(channel.id, type, pressed);
    const { username, global_name, nick } = this.user;
    const user = { id: this.id, username, global_name };
    const { roles = [], manageServer } = this.#rights;
    const permissions = PERMISSIONS.sendMessages | (manageServer ? PERMISSIONS.manageGuild : 0n);
    gateway.dispatch('INTERACTION_CREATE', {
      id,
      token,
      type,
      application_id: state.bot.id,
      channel: isMinimal ? { id: channel.id, type: channel.type } : state.serializeChannel(channel),
      ...(!isMinimal && { app_permissions: String(botPermissionsIn(channel)) }),
      entitlements: [],
      authorizing_integration_owners: {},
      ...(guild_id
        ? { guild_id, member: { user, nick, roles, permissions: String(permissions) } }
        : { user }),
      ...(pressed && { message: state.serialize(pressed) }),
      ...fields,
    });
    return answer;
  }
}

export function buttonsOf(message: Message): any[] {
  return message.components.flatMap((row) => row.components);
}

/** Without View Channel, Discord counts no other permission. */
function botPermissionsIn({ permissions }: Channel): bigint {
  return permissions & PERMISSIONS.viewChannel ? permissions : 0n;
}

function allows(option: any, value: any): boolean {
  return !(
    value < option.min_value ||
    value > option.max_value ||
    value.length > option.max_length ||
    option.choices?.every((choice) => choice.value !== value)
  );
}
