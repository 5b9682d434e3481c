import { setTimeout as sleep } from 'node:timers/promises';
import { GatewayDispatchEvents } from 'discord.js';
import { isOver } from '../../shared/index.ts';
import type { Connection } from './connection.ts';
import { errorFields, isNotFound, type Logger } from './errors.ts';
import type { Server } from './server.ts';

const { MessageDelete, MessageDeleteBulk } = GatewayDispatchEvents;

/** How long a channel's card is known without asking. Another bot may replace it meanwhile. */
const KNOWN_MS = 300_000;
/** A report has no effect while a post or an edit of that card is still being settled. */
const REPORT_DELAYS_MS = [0, 2000, 10_000];
/** Discord may tell of a deletion before it has answered the post. */
const REMEMBERED_DELETIONS = 1000;
/** A moderation bot may delete every card at once, and must not be fought for ever. */
const MOST_CARDS_IN_A_ROW = 5;

interface Card {
  tournament: string;
  message: string;
}

/**
 * Has a deleted tournament card posted again. Discord names only the message's id, so each
 * channel's card is remembered, and deleted chat does not send the bot to the server each time.
 */
export class DeletedCards {
  #server: Server;
  #logger: Logger;
  #signal: AbortSignal;
  #cards = new Map<string, Promise<Card | null>>();
  #postedInARow = new Map<string, number>();
  #deleted: string[] = [];

  constructor(connection: Connection, server: Server, logger: Logger, signal: AbortSignal) {
    this.#server = server;
    this.#logger = logger;
    this.#signal = signal;
    connection.on('dispatch', ({ t, d }) => {
      if (t !== MessageDelete && t !== MessageDeleteBulk) return;
      const ids = 'ids' in d ? d.ids : [d.id];
      this.#deleted = [...this.#deleted, ...ids].slice(-REMEMBERED_DELETIONS);
      this.#check(d.channel_id, ids);
    });
  }

  notePosted(channel: string, card: Card): void {
    this.#remember(channel, Promise.resolve(card));
    this.#postedInARow.set(channel, (this.#postedInARow.get(channel) ?? 0) + 1);
    this.#check(channel, this.#deleted);
  }

  #check(channel: string, deleted: string[]): void {
    this.#report(channel, deleted).catch((error) => {
      if (this.#signal.aborted || isNotFound(error)) return;
      const message = 'The bot could not check for a deleted tournament card.';
      this.#logger.warn(errorFields(error), message);
    });
  }

  async #report(channel: string, deleted: string[]): Promise<void> {
    const card = await (this.#cards.get(channel) ?? this.#remember(channel, this.#load(channel)));
    if (!card || !deleted.includes(card.message)) return;
    if ((this.#postedInARow.get(channel) ?? 0) >= MOST_CARDS_IN_A_ROW) return;
    const { tournament: id, message } = card;
    if (isOver(await this.#server.getTournament({ id }))) return;
    for (const delay of REPORT_DELAYS_MS) {
      await sleep(delay, null, { signal: this.#signal });
      await this.#server.reportCardDeleted({ id, message });
    }
  }

  async #load(channel: string): Promise<Card | null> {
    const { tournament } = await this.#server.getChannel({ channel });
    if (!tournament) return null;
    const { card: message } = await this.#server.getDiscordView({ id: tournament });
    return message ? { tournament, message } : null;
  }

  #remember(channel: string, card: Promise<Card | null>): Promise<Card | null> {
    const forget = (): void => {
      if (this.#cards.get(channel) !== card) return;
      this.#cards.delete(channel);
      this.#postedInARow.delete(channel);
    };
    this.#cards.set(channel, card);
    card.then(() => setTimeout(forget, KNOWN_MS).unref(), forget);
    return card;
  }
}
