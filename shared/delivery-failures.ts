/** Why a notice did not arrive. A bot reports the code, the log keeps it, and people read this. */
export const DELIVERY_FAILURES = {
  'dms-closed': 'DMs are closed',
  'no-shared-server': 'left the server, or DMs are closed',
  'dm-refused': 'Discord refused the DM',
  'dm-and-post-refused': 'Discord refused both a DM and a post',
  'no-permission': 'I need the permissions View Channel and Send Messages there',
  'no-thread-permission':
    "I need the permissions View Channel and Send Messages in Threads in the thread's channel",
  'no-voice-permission': 'I need the permissions View Channel and Connect in a voice channel',
  'private-thread': 'the thread is private; mention me there to add me',
  blocked: "the server's AutoMod blocked a post; exempt my role from its rules",
  'thread-closed': 'the thread is locked; unlock it',
  'forum-post-locked': 'the forum post is locked; unlock it',
  'channel-gone': 'the channel is gone',
  'bot-removed': 'I am no longer in the Discord server',
  'post-refused': 'Discord refused a post',
  'kept-failing': 'Discord kept failing',
  refused: 'Discord refused the message.',
} as const;

export type DeliveryFailure = keyof typeof DELIVERY_FAILURES;
