import {
  changeRole,
  saveTournamentCard,
  tournamentCardOf,
  tournamentIn,
} from '../../integrations/discord/channels.ts';
import { guildOf, saveGuild } from '../../integrations/discord/guilds.ts';
import { DISCORD } from '../../integrations/discord/links.ts';
import type { OnSettle } from '../../service/notices/outbox.ts';
import type { Handlers } from './handler.ts';

export const discordHandlers = {
  getDiscordView: (_, { members, state }) => members.view(state),
  joinMember: ({ id, user, body }, { members, actor }) => members.join(id, user, body, actor),
  changeBinding: ({ id, body }, { store }) => changeRole(store, id, body.role),
  getGuild: ({ guild }, { store }) => guildOf(store, guild),
  changeGuild: ({ guild, body }, { store }) => saveGuild(store, guild, body).then(() => body),
  getChannel: async ({ channel }, { store }) => ({
    tournament: await tournamentIn(store, channel),
  }),
  getMember: ({ user }, { members }) => members.get(user),
  forgetMember: ({ user }, { members }) => members.forget(user),

  async reportCardDeleted({ id, message }, { store, outbox, state }) {
    if ((await tournamentCardOf(store, id)) === message) await outbox.oweOverview(DISCORD, state);
  },

  async changeMember({ user, body }, { members }) {
    await members.changeProfile(user, body);
    return members.get(user);
  },

  async leaseNotices({ body }, { outbox, response, closing }) {
    // A bot that has hung up must not be handed notices, which would then wait out their lease.
    const over = new AbortController();
    response.once('close', () => over.abort());
    closing?.addEventListener('abort', () => over.abort(), { signal: over.signal });
    return { notices: closing?.aborted ? [] : await outbox.lease(DISCORD, body, over.signal) };
  },

  async settleNotices({ body }, { outbox, store, members }) {
    const saveIds: OnSettle = async ({ tournament, to }, { card, dmChannel }) => {
      if (card) await saveTournamentCard(store, tournament, card);
      if (dmChannel && to) await members.saveDmChannel(tournament, to, dmChannel);
    };
    return { lost: await outbox.settle(DISCORD, body.notices, saveIds) };
  },
} satisfies Partial<Handlers>;
