/** Why Discord refused a post. It gives one code for several causes, each with its own remedy. */
import { ChannelType, type Client, RESTJSONErrorCodes, Routes } from 'discord.js';
import type { DeliveryFailure } from '../../../shared/delivery-failures.ts';
import type { Binding } from '../../../shared/index.ts';
import type { Connection } from '../connection.ts';
import { VOICE_TYPES } from '../interactions/caller.ts';
import { classifyError, hasCode, nullIfRefused } from './failures.ts';

/** It throws the error again if it is worth another try as it is. */
export async function postCause(
  connection: Connection,
  binding: Binding,
  error: unknown,
): Promise<DeliveryFailure> {
  const failure = classifyError(error);
  // During a server's outage, Discord may know nothing of it or of its channels.
  const isUnavailable = connection.client.guilds.cache.get(binding.guild)?.available === false;
  if (failure === 'transient' || failure === 'throttled' || isUnavailable) throw error;
  switch (failure) {
    case 'no-access':
      return accessCause(connection, binding);
    case 'no-permission':
      return binding.parentChannel ? 'no-thread-permission' : 'no-permission';
    case 'thread-closed':
      return isForumPost(connection, binding) ? 'forum-post-locked' : 'thread-closed';
    case 'blocked':
    case 'channel-gone':
    case 'bot-removed':
      return failure;
    default:
      return 'post-refused';
  }
}

export function isForumPost({ client }: Connection, { parentChannel = '' }: Binding): boolean {
  return hasType(client, parentChannel, [ChannelType.GuildForum, ChannelType.GuildMedia]);
}

async function accessCause(
  { client, rest }: Connection,
  { guild, channel, parentChannel }: Binding,
): Promise<DeliveryFailure> {
  const isRemoved = await rest.get(Routes.guild(guild)).then(
    () => false,
    (error) => hasCode(error, RESTJSONErrorCodes.UnknownGuild) || nullIfRefused(error),
  );
  if (isRemoved) return 'bot-removed';
  if (hasType(client, channel, VOICE_TYPES)) return 'no-voice-permission';
  if (!parentChannel) return 'no-permission';
  // Whoever sees a channel sees all its threads but the private ones.
  const parent = await rest.get(Routes.channel(parentChannel)).catch(nullIfRefused);
  return parent ? 'private-thread' : 'no-thread-permission';
}

function hasType(client: Client, channel: string, types: ChannelType[]): boolean {
  const known = client.channels.cache.get(channel);
  return known !== undefined && types.includes(known.type);
}
