/** What the stand-in knows: servers, channels, people and the messages between them. */
import { DiscordError } from './errors.ts';

export const PERMISSIONS = {
  manageGuild: 1n << 5n,
  viewChannel: 1n << 10n,
  sendMessages: 1n << 11n,
  attachFiles: 1n << 15n,
  readHistory: 1n << 16n,
  sendInThreads: 1n << 38n,
};

export const CHANNEL_TYPES = { text: 0, dm: 1, thread: 11 };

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
    return message;
  }

  /** An ephemeral message is in no channel's list, so only its interaction can edit it. */
  edit(channelId: string, messageId: string, body: any): Message {
    const message = this.#writable(channelId).messages.find(({ id }) => id === messageId);
    if (!message) throw new DiscordError(404, 10008, 'Unknown Message');
    return applyEdit(message, body);
  }

  /** Newest first. Without the permission, Discord answers with an empty list. */
  history(channelId: string): Message[] {
    const channel = this.channels.get(channelId);
    if (!channel) throw new DiscordError(404, 10003, 'Unknown Channel');
    return channel.permissions & PERMISSIONS.readHistory
      ? channel.messages.slice(-100).reverse()
      : [];
  }

  compose(channelId: string, body: any, parsedByDefault: string[], files = []): Message {
    return {
      id: this.newId(),
      channel_id: channelId,
      content: body.content ?? '',
      components: body.components ?? [],
      flags: body.flags ?? 0,
      files,
      pinged: pingsOf(body.content ?? '', body.allowed_mentions ?? { parse: parsedByDefault }),
      sentAt: Date.now(),
      edits: 0,
    };
  }

  serialize({ id, channel_id, content, components, flags }: Message) {
    return { id, channel_id, content, components, flags, author: this.bot, type: 0 };
  }

  #writable(channelId: string): Channel {
    const channel = this.channels.get(channelId);
    if (!channel) throw new DiscordError(404, 10003, 'Unknown Channel');
    const { recipient, permissions, locked, type } = channel;
    if (recipient?.guilds.size === 0) {
      throw new DiscordError(403, 50278, 'Cannot send messages to this user: no mutual guilds');
    }
    if (recipient?.dmsOpen === false) {
      throw new DiscordError(403, 50007, 'Cannot send messages to this user');
    }
    const send = type === CHANNEL_TYPES.thread ? 'sendInThreads' : 'sendMessages';
    if (!(permissions & PERMISSIONS.viewChannel))
      throw new DiscordError(403, 50001, 'Missing Access');
    if (!(permissions & PERMISSIONS[send]))
      throw new DiscordError(403, 50013, 'Missing Permissions');
    if (locked) throw new DiscordError(403, 160005, 'Thread is locked');
    return channel;
  }
}

/** What an edit leaves out stays as it was. */
export function applyEdit(message: Message, body: any, files: Message['files'] = []): Message {
  message.content = body.content ?? message.content;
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
