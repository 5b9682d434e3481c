import { PermissionFlagsBits } from 'discord.js';
import { listed } from '../../shared/index.ts';
import type { CallerChannel } from './interactions/caller.ts';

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
export function permissionAdvice({ botPermissions, isThread }: CallerChannel): string | null {
  const needed: [string, bigint][] = [
    ['View Channel', ViewChannel],
    isThread
      ? ['Send Messages in Threads', SendMessagesInThreads]
      : ['Send Messages', SendMessages],
  ];
  const missing = needed.filter(([, bit]) => botPermissions?.has(bit) === false);
  if (missing.length === 0) return null;
  const names = listed(missing.map(([name]) => `**${name}**`));
  return `I can't post here. Give my role ${names} in this channel's settings.`;
}
