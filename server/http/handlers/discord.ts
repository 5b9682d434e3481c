import {
  changeRole,
  saveTournamentCard,
  tournamentCardOf,
  tournamentIn,
} from '../../integrations/discord/channels.ts';
import { guildOf, saveGuild } from '../../integrations/discord/guilds.ts';
import { DISCORD } from '../../integrations/discord/links.ts';
import type { OnSettle } from '../../service/notices/outbox.ts';
import { type Handlers, untilCallerLeaves } from './handler.ts';

export const discordHandlers = {
  getDiscordView: (_, { members, state }) => members.view(state),
  joinMember: ({ id, user, body }, { members, actor }) => members.join(id, user, body, actor),
  startMemberProof: async ({ user, body: entry }, { proofs, state }) => ({
    url: await proofs.start(state, { user, entry }),
  }),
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

  // A bot that has hung up must not be handed notices, which would then wait out their lease.
  leaseNotices: async ({ body }, context) => ({
    notices: await context.outbox.lease(DISCORD, body, untilCallerLeaves(context)),
  }),

  async settleNotices({ body }, { outbox, store, members }) {
    const saveIds: OnSettle = async ({ tournament, to }, { card, dmChannel }) => {
      if (card) await saveTournamentCard(store, tournament, card);
      if (dmChannel && to) await members.saveDmChannel(tournament, to, dmChannel);
    };
    return { lost: await outbox.settle(DISCORD, body.notices, saveIds) };
  },
} satisfies Partial<Handlers>;
