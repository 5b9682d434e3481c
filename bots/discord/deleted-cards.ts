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
const SECOND_REPORT_MS = 2000;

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
  #signal: AbortSignal;
  #cards = new Map<string, Promise<Card | null>>();

  constructor(connection: Connection, server: Server, logger: Logger, signal: AbortSignal) {
    this.#server = server;
    this.#signal = signal;
    connection.on('dispatch', ({ t, d }) => {
      if (t !== MessageDelete && t !== MessageDeleteBulk) return;
      this.#report(d.channel_id, 'ids' in d ? d.ids : [d.id]).catch((error) => {
        if (signal.aborted || isNotFound(error)) return;
        logger.warn(errorFields(error), 'The bot could not check for a deleted tournament card.');
      });
    });
  }

  notePosted(channel: string, card: Card): void {
    this.#remember(channel, Promise.resolve(card));
  }

  async #report(channel: string, deleted: string[]): Promise<void> {
    const card = await (this.#cards.get(channel) ?? this.#remember(channel, this.#load(channel)));
    if (!card || !deleted.includes(card.message)) return;
    const { tournament: id, message } = card;
    if (isOver(await this.#server.getTournament({ id }))) return;
    await this.#server.reportCardDeleted({ id, message });
    await sleep(SECOND_REPORT_MS, null, { signal: this.#signal });
    await this.#server.reportCardDeleted({ id, message });
  }

  async #load(channel: string): Promise<Card | null> {
    const { tournament } = await this.#server.getChannel({ channel });
    if (!tournament) return null;
    const { card: message } = await this.#server.getDiscordView({ id: tournament });
    return message ? { tournament, message } : null;
  }

  #remember(channel: string, card: Promise<Card | null>): Promise<Card | null> {
    const forget = (): unknown => this.#cards.get(channel) === card && this.#cards.delete(channel);
    this.#cards.set(channel, card);
    card.then(() => setTimeout(forget, KNOWN_MS).unref(), forget);
    return card;
  }
}
