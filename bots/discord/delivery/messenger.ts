import { createHash } from 'node:crypto';
import { type APIChannel, type APIMessage, Routes } from 'discord.js';
import type { Notice } from '../../../shared/index.ts';
import type { Connection } from '../connection.ts';
import type { Server } from '../server.ts';
import { type Message, messageBody } from '../text/message.ts';
import { nullIfRefused } from './failures.ts';

export interface PostOptions {
  /** The same for every attempt at one message, and for no other message. */
  key: string;
  /** An earlier try may have reached Discord. */
  isRepeat: boolean;
  /** When the message became due. One like it from before then is another message. */
  dueAt(): number | Promise<number>;
}

const NONCE_LENGTH = 25;
/** How far the server's clock may be ahead of Discord's. */
const CLOCK_TOLERANCE_MS = 5000;
const REMEMBERED_POSTS = 5000;

export function postOptionsFor(server: Server, notice: Notice, key: string): PostOptions {
  const { tournament: id, seq, attempt } = notice;
  return {
    key: `${id} ${key}`,
    isRepeat: attempt > 1,
    async dueAt() {
      const { entries } = await server.getHistory({ id, query: { before: seq + 1, limit: 1 } });
      return entries[0].at;
    },
  };
}

/** The bot's own messages, in channels and DMs alike. */
export class Messenger {
  #connection: Connection;
  /** The keys of recent posts, by message id. They tell apart two that are alike and close in time. */
  #keys = new Map<string, string>();

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /**
   * Answers with the message's id, and posts it only once. A nonce sees to that for a few minutes;
   * after a longer gap, the channel's history does.
   */
  async post(channel: string, message: Message, options: PostOptions): Promise<string> {
    const body = messageBody(message);
    const content = body.content?.trim() ?? '';
    const nonce = createHash('sha256')
      .update(options.key)
      .digest('base64url')
      .slice(0, NONCE_LENGTH);
    const posted =
      (options.isRepeat && (await this.#findCopy(channel, content, options))) ||
      ((await this.#connection.rest.post(Routes.channelMessages(channel), {
        body: { ...body, nonce, enforce_nonce: true },
      })) as APIMessage);
    this.#remember(posted.id, options.key);
    // A deadline moves when its post is late, and the copy must give the one that counts.
    if (options.isRepeat && posted.content !== content && isAlike(posted.content, content)) {
      await this.edit(channel, posted.id, message).catch(nullIfRefused);
    }
    return posted.id;
  }

  async edit(channel: string, id: string, message: Message): Promise<void> {
    await this.#connection.rest.patch(Routes.channelMessage(channel, id), {
      body: messageBody(message),
    });
  }

  async openDm(user: string): Promise<string> {
    const body = { recipient_id: user };
    return ((await this.#connection.rest.post(Routes.userChannels(), { body })) as APIChannel).id;
  }

  /** Only the newest message under a heading counts: a pairing can change, and change back. */
  async #findCopy(
    channel: string,
    content: string,
    { key, dueAt }: PostOptions,
  ): Promise<APIMessage | null> {
    const query = new URLSearchParams({ limit: '100' });
    const history = await this.#connection.rest
      .get(Routes.channelMessages(channel), { query })
      .catch(nullIfRefused);
    const newest = (Array.isArray(history) ? (history as APIMessage[]) : []).find(
      (each) =>
        each.author.id === this.#connection.client.user?.id &&
        (this.#keys.get(each.id) ?? key) === key &&
        isAlike(headingOf(each.content), headingOf(content)),
    );
    if (!newest || !isAlike(newest.content, content)) return null;
    const isOlder = Date.parse(newest.timestamp) < (await dueAt()) - CLOCK_TOLERANCE_MS;
    return isOlder ? null : newest;
  }

  #remember(id: string, key: string): void {
    this.#keys.set(id, key);
    const [oldest] = this.#keys.keys();
    if (this.#keys.size > REMEMBERED_POSTS) this.#keys.delete(oldest);
  }
}

function headingOf(content: string): string {
  return content.split('\n')[0];
}

/** The same but for the times in them. */
function isAlike(one: string, other: string): boolean {
  const timeless = (text: string): string => text.replace(/<t:-?\d+(:\w)?>/g, '<t>');
  return timeless(one) === timeless(other);
}
