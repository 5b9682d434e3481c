import {
  type APIInteraction,
  type APIUser,
  ChannelType,
  PermissionFlagsBits,
  PermissionsBitField,
} from 'discord.js';
import { hasVisibleText } from '../../../shared/index.ts';
import { UserError } from '../errors.ts';

const THREADS = [
  ChannelType.PublicThread,
  ChannelType.PrivateThread,
  ChannelType.AnnouncementThread,
];
export const VOICE_TYPES = [ChannelType.GuildVoice, ChannelType.GuildStageVoice];

export interface Person {
  id: string;
  /** As the others in the server see it. */
  name: string;
  /** No other account has it. */
  username: string;
}

export interface Caller extends Person {
  /** Null in a DM. */
  channel: CallerChannel | null;
}

/** A channel of a Discord server, and what the caller and the bot may do there. */
export interface CallerChannel {
  id: string;
  guild: string;
  isThread: boolean;
  isPrivateThread: boolean;
  /** For a thread, or a post in a forum. */
  isLocked: boolean;
  /** The chat of a voice or stage channel. */
  isVoice: boolean;
  parentId: string | null;
  roles: string[];
  managesServer: boolean;
  /** Null when Discord does not say. Empty in a channel that the bot cannot see. */
  botPermissions: PermissionsBitField | null;
}

export function callerOf(interaction: APIInteraction): Caller {
  const { guild_id: guild, channel, member, user, app_permissions } = interaction;
  const person = personOf(member?.user ?? (user as APIUser), member?.nick);
  if (!guild || !channel || !member) return { ...person, channel: null };

  const isThread = THREADS.includes(channel.type);
  const permissions = new PermissionsBitField(BigInt(member.permissions));
  return {
    ...person,
    channel: {
      id: channel.id,
      guild,
      isThread,
      isPrivateThread: channel.type === ChannelType.PrivateThread,
      isLocked: 'thread_metadata' in channel && channel.thread_metadata?.locked === true,
      isVoice: VOICE_TYPES.includes(channel.type),
      parentId: (isThread && 'parent_id' in channel && channel.parent_id) || null,
      // Discord leaves out @everyone, whose id is the server's own.
      roles: [guild, ...member.roles],
      managesServer: permissions.has(PermissionFlagsBits.ManageGuild),
      botPermissions: app_permissions ? new PermissionsBitField(BigInt(app_permissions)) : null,
    },
  };
}

/** Discord allows a name that shows nothing, but the server does not. */
export function personOf(user: APIUser, nickname?: string | null): Person {
  const names = [nickname, user.global_name, user.username];
  const name = names.find((each) => each && hasVisibleText(each)) ?? 'Anonymous';
  return { id: user.id, name, username: user.username };
}

export function requireChannel({ channel }: Caller): CallerChannel {
  if (!channel)
    throw new UserError("That doesn't work in a DM. Use it in the tournament's channel.");
  return channel;
}
