import { type Channel, type DiscordState, isThread, type Message } from './state.ts';

/** What those who run a Discord server do to it, with the events that Discord then sends. */
export class Moderator {
  #state: DiscordState;

  constructor(state: DiscordState) {
    this.#state = state;
  }

  /** A channel's threads go with it, and have no event of their own. */
  deleteChannel(channel: Channel) {
    const state = this.#state;
    for (const { id, parent_id } of state.channels.values()) {
      if (id === channel.id || parent_id === channel.id) state.channels.delete(id);
    }
    const { id, type, guild_id, parent_id } = channel;
    const event = isThread(channel) ? 'THREAD_DELETE' : 'CHANNEL_DELETE';
    state.dispatch(event, { id, type, guild_id, parent_id });
  }

  deleteMessages(channel: Channel, ...messages: Pick<Message, 'id'>[]) {
    const ids = messages.map(({ id }) => id);
    channel.messages = channel.messages.filter(({ id }) => !ids.includes(id));
    const place = { channel_id: channel.id, guild_id: channel.guild_id };
    if (ids.length === 1) this.#state.dispatch('MESSAGE_DELETE', { id: ids[0], ...place });
    else this.#state.dispatch('MESSAGE_DELETE_BULK', { ids, ...place });
  }

  archive(thread: Channel) {
    thread.archived = true;
    this.#state.dispatch('THREAD_UPDATE', this.#state.serializeChannel(thread));
  }

  removeBot({ guild_id: id }: Channel) {
    this.#state.guilds.splice(this.#state.guilds.indexOf(id), 1);
    this.#state.dispatch('GUILD_DELETE', { id });
  }
}
