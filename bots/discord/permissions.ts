import { PermissionFlagsBits } from 'discord.js';
import type { Place } from './interactions/caller.ts';
import { listOf } from './text/phrases.ts';

const { ViewChannel, SendMessages, SendMessagesInThreads, ReadMessageHistory, AttachFiles } =
  PermissionFlagsBits;

export function inviteUrl(application: string): string {
  const permissions =
    ViewChannel | SendMessages | SendMessagesInThreads | ReadMessageHistory | AttachFiles;
  const query = new URLSearchParams({
    client_id: application,
    scope: 'bot applications.commands',
    permissions: String(permissions),
  });
  return `https://discord.com/oauth2/authorize?${query}`;
}

/** What to do about it, if the bot cannot post in a channel. */
export function permissionAdvice({ botPermissions, isThread }: Place): string | null {
  const needed: [string, bigint][] = [
    ['View Channel', ViewChannel],
    isThread
      ? ['Send Messages in Threads', SendMessagesInThreads]
      : ['Send Messages', SendMessages],
  ];
  const lacking = needed.filter(([, bit]) => botPermissions?.has(bit) === false);
  if (lacking.length === 0) return null;
  const names = listOf(lacking.map(([name]) => `**${name}**`));
  return `I can't post here. Give my role ${names} in this channel's settings.`;
}
