/** What the stand-in knows: servers, channels, people and the messages between them. */
import { DiscordError } from './errors.ts';

export const PERMISSIONS = {
  manageGuild: 1n << 5n,
  viewChannel: 1n << 10n,
  sendMessages: 1n << 11n,
  attachFiles: 1n << 15n,
  readHistory: 1n << 16n,
  connect: 1n << 20n,
  sendInThreads: 1n << 38n,
};

export const CHANNEL_TYPES = { text: 0, dm: 1, voice: 2, thread: 11, privateThread: 12, forum: 15 };

export interface Message {
  id: string;
  channel_id: string;
  content: string;
  components: any[];
  flags: number;
  files: { name: string; data: Buffer }[];
  /** Whom Discord would have notified: user ids, `&` and a role id, or `everyone`. */
  pinged: string[];
  sentAt: number;
  edits: number;
}

export interface User {
  id: string;
  username: string;
  /** The display name, and the one chosen for a server. */
  global_name?: string;
  nick?: string;
  guilds: Set<string>;
  dmsOpen: boolean;
  dmChannel?: Channel;
}

export interface Channel {
  id: string;
  type: number;
  guild_id?: string;
  parent_id?: string;
  recipient?: User;
  /** What the bot may do here. */
  permissions: bigint;
  locked?: boolean;
  archived?: boolean;
  /** For a private thread. */
  hasBot?: boolean;
  messages: Message[];
}

const NONCE_WINDOW_MS = 120_000;

let lastId = 1_300_000_000_000_000_000n;

export class DiscordState {
  #nonces = new Map<string, Message>();
  readonly bot = { id: this.newId(), username: 'Upfloat', discriminator: '0', bot: true };
  readonly guilds: string[] = [];
  readonly users = new Map<string, User>();
  readonly channels = new Map<string, Channel>();
  commands: any[] = [];
  /** Sends an event through the gateway. */
  dispatch: (event: string, data: object) => void = () => {};

  newId(): string {
    return String(++lastId);
  }

  addChannel(fields: Partial<Channel>): Channel {
    const { manageGuild: _, ...granted } = PERMISSIONS;
    const permissions = Object.values(granted).reduce((all, bit) => all | bit);
    const channel = { id: this.newId(), type: 0, permissions, messages: [], ...fields };
    this.channels.set(channel.id, channel);
    return channel;
  }

  openDm(userId: string): Channel {
    const user = this.users.get(userId);
    if (!user) throw new DiscordError(400, 50033, 'Invalid Recipient(s)');
    user.dmChannel ??= this.addChannel({ type: CHANNEL_TYPES.dm, recipient: user });
    return user.dmChannel;
  }

  post(channelId: string, body: any): Message {
    const channel = this.#writable(channelId);
    const earlier = body.enforce_nonce && this.#nonces.get(String(body.nonce));
    if (earlier && Date.now() - earlier.sentAt < NONCE_WINDOW_MS) return earlier;
    const message = this.compose(channelId, body, ['users', 'roles', 'everyone']);
    if (body.nonce) this.#nonces.set(String(body.nonce), message);
    channel.messages.push(message);
    channel.archived = false;
    const { guild_id } = channel;
    if (guild_id) this.dispatch('MESSAGE_CREATE', { ...this.serialize(message), guild_id });
    return message;
  }

  /** An ephemeral message is in no channel's list, so only its interaction can edit it. */
  edit(channelId: string, messageId: string, body: any): Message {
    const { messages, archived } = this.#writable(channelId);
    if (archived) throw new DiscordError(400, 50083, 'Thread is archived');
    const message = messages.find(({ id }) => id === messageId);
    if (!message) throw new DiscordError(404, 10008, 'Unknown Message');
    return applyEdit(message, body);
  }

  /** Newest first. Without the permission, Discord answers with an empty list. */
  history(channelId: string): Message[] {
    const channel = this.visible(channelId);
    return channel.permissions & PERMISSIONS.readHistory
      ? channel.messages.slice(-100).reverse()
      : [];
  }

  compose(channelId: string, body: any, parsedByDefault: string[], files = []): Message {
    return {
      id: this.newId(),
      channel_id: channelId,
      content: body.content?.trim() ?? '',
      components: body.components ?? [],
      flags: body.flags ?? 0,
      files,
      pinged: pingsOf(body.content ?? '', body.allowed_mentions ?? { parse: parsedByDefault }),
      sentAt: Date.now(),
      edits: 0,
    };
  }

  serialize({ id, channel_id, content, components, flags, sentAt }: Message) {
    const timestamp = new Date(sentAt).toISOString();
    return { id, channel_id, content, components, flags, timestamp, author: this.bot, type: 0 };
  }

  serializeChannel(channel: Channel) {
    const { id, type, guild_id, parent_id, locked = false, archived = false } = channel;
    const thread = isThread(channel) && { thread_metadata: { locked, archived } };
    return { id, type, guild_id, parent_id, name: 'chess', ...thread };
  }

  /** With all its channels, but only the active threads that the bot can see. */
  serializeGuild(id: string) {
    const all = [...this.channels.values()].filter(({ guild_id }) => guild_id === id);
    const threads = all.filter((each) => isThread(each) && !each.archived && this.canSee(each));
    return {
      id,
      name: 'Chess club',
      unavailable: false,
      channels: all.filter((each) => !isThread(each)).map((each) => this.serializeChannel(each)),
      threads: threads.map((each) => this.serializeChannel(each)),
    };
  }

  requireGuild(id: string) {
    if (!this.guilds.includes(id)) throw new DiscordError(404, 10004, 'Unknown Guild');
  }

  member(guild: string, id: string): User {
    this.requireGuild(guild);
    const user = this.users.get(id);
    if (!user) throw new DiscordError(404, 10013, 'Unknown User');
    if (!user.guilds.has(guild)) throw new DiscordError(404, 10007, 'Unknown Member');
    return user;
  }

  canSee({ type, guild_id, parent_id, permissions, hasBot }: Channel): boolean {
    if (guild_id && !this.guilds.includes(guild_id)) return false;
    if (type === CHANNEL_TYPES.privateThread && !hasBot) return false;
    if (type === CHANNEL_TYPES.voice && !(permissions & PERMISSIONS.connect)) return false;
    const parent = this.channels.get(parent_id);
    return Boolean(permissions & PERMISSIONS.viewChannel) && (!parent || this.canSee(parent));
  }

  visible(channelId: string): Channel {
    const channel = this.channels.get(channelId);
    if (!channel) throw new DiscordError(404, 10003, 'Unknown Channel');
    if (!this.canSee(channel)) throw new DiscordError(403, 50001, 'Missing Access');
    return channel;
  }

  #writable(channelId: string): Channel {
    const channel = this.visible(channelId);
    const { recipient, permissions, locked, type } = channel;
    if (type === CHANNEL_TYPES.forum) {
      throw new DiscordError(400, 50008, 'Cannot send messages in a non-text channel');
    }
    if (recipient?.guilds.size === 0) {
      throw new DiscordError(403, 50278, 'Cannot send messages to this user: no mutual guilds');
    }
    if (recipient?.dmsOpen === false) {
      throw new DiscordError(403, 50007, 'Cannot send messages to this user');
    }
    const send = isThread(channel) ? 'sendInThreads' : 'sendMessages';
    if (!(permissions & PERMISSIONS[send]))
      throw new DiscordError(403, 50013, 'Missing Permissions');
    if (locked) throw new DiscordError(403, 160005, 'Thread is locked');
    return channel;
  }
}

export function isThread({ type }: Channel): boolean {
  return type === CHANNEL_TYPES.thread || type === CHANNEL_TYPES.privateThread;
}

/** What an edit leaves out stays as it was. */
export function applyEdit(message: Message, body: any, files: Message['files'] = []): Message {
  message.content = body.content?.trim() ?? message.content;
  message.components = body.components ?? message.components;
  message.files = [...message.files, ...files];
  message.edits++;
  return message;
}

function pingsOf(content: string, { parse = [], users = [], roles = [] }: any): string[] {
  const named = (pattern: RegExp) => [...content.matchAll(pattern)].map(([, id]) => id);
  return [
    ...named(/<@!?(\d+)>/g).filter((id) => parse.includes('users') || users.includes(id)),
    ...named(/<@&(\d+)>/g)
      .filter((id) => parse.includes('roles') || roles.includes(id))
      .map((id) => `&${id}`),
    ...(parse.includes('everyone') && /@(everyone|here)/.test(content) ? ['everyone'] : []),
  ];
}
