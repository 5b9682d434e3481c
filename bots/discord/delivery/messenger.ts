import { createHash } from 'node:crypto';
import { type APIChannel, type APIMessage, Routes } from 'discord.js';
import type { Connection } from '../connection.ts';
import { type Message, messageBody } from '../text/message.ts';

export interface PostOptions {
  /** The same for every attempt at one message, and for no other message. */
  key: string;
  /** An earlier try may have reached Discord. */
  isRepeat: boolean;
}

const NONCE_LENGTH = 25;

/** The bot's own messages, in channels and DMs alike. */
export class Messenger {
  #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /**
   * Answers with the message's id, and posts it only once. A nonce sees to that for a few minutes;
   * after a longer gap, the channel's history does.
   */
  async post(channel: string, message: Message, { key, isRepeat }: PostOptions): Promise<string> {
    const body = messageBody(message);
    const earlier = isRepeat && (await this.#find(channel, body.content ?? ''));
    if (earlier) return earlier;
    const nonce = createHash('sha256').update(key).digest('base64url').slice(0, NONCE_LENGTH);
    const posted = await this.#connection.rest.post(Routes.channelMessages(channel), {
      body: { ...body, nonce, enforce_nonce: true },
    });
    return (posted as APIMessage).id;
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
  async #find(channel: string, content: string): Promise<string | undefined> {
    const query = new URLSearchParams({ limit: '100' });
    const history = await this.#connection.rest
      .get(Routes.channelMessages(channel), { query })
      .catch(() => null);
    const [heading] = content.split('\n');
    const newest = (Array.isArray(history) ? (history as APIMessage[]) : []).find(
      (each) =>
        each.author.id === this.#connection.client.user?.id &&
        each.content.split('\n')[0] === heading,
    );
    return newest?.content === content ? newest.id : undefined;
  }
}
