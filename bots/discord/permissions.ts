import { PermissionFlagsBits } from 'discord.js';
import { listed } from '../../shared/index.ts';
import type { CallerChannel } from './interactions/caller.ts';

const { ViewChannel, SendMessages, SendMessagesInThreads, ReadMessageHistory, AttachFiles } =
  PermissionFlagsBits;
const { Connect, ManageThreads } = PermissionFlagsBits;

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
export function permissionAdvice(channel: CallerChannel): string | null {
  const { botPermissions, isThread, isPrivateThread, isLocked, isVoice } = channel;
  if (isLocked && !botPermissions?.has(ManageThreads)) {
    return "I can't post here, because this thread or forum post is locked. Unlock it.";
  }
  const needed: [string, bigint][] = [
    ['View Channel', ViewChannel],
    isThread
      ? ['Send Messages in Threads', SendMessagesInThreads]
      : ['Send Messages', SendMessages],
  ];
  if (isVoice) needed.push(['Connect', Connect]);
  const missing = needed.filter(([, bit]) => botPermissions?.has(bit) === false);
  if (missing.length === 0) return null;

  const names = listed(missing.map(([name]) => `**${name}**`));
  // A thread has no permissions of its own.
  const place = isThread ? "the settings of this thread's channel" : "this channel's settings";
  if (isPrivateThread && !botPermissions?.has(ViewChannel)) {
    return (
      "I can't post in a private thread until I am added to it. Mention me here to add me. " +
      `My role also needs ${names} in ${place}.`
    );
  }
  return `I can't post here. Give my role ${names} in ${place}.`;
}
