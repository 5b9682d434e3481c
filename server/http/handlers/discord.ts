import type { Handlers } from './handler.ts';

export const discordHandlers = {
  getDiscordView: (_, { members, state }) => members.view(state),
  joinMember: ({ id, user, body }, { members, actor }) => members.join(id, user, body, actor),
  getChannel: async ({ channel }, { members }) => ({
    tournament: await members.tournamentIn(channel),
  }),
  getMember: ({ user }, { members }) => members.get(user),
  forgetMember: ({ user }, { members }) => members.forget(user),

  async changeMember({ user, body }, { members }) {
    await members.changeProfile(user, body);
    return members.get(user);
  },

  async leaseNotices({ body }, { outbox, response, closing }) {
    // A bot that has hung up must not be handed notices, which would then wait out their lease.
    const over = new AbortController();
    response.once('close', () => over.abort());
    closing?.addEventListener('abort', () => over.abort(), { signal: over.signal });
    return { notices: closing?.aborted ? [] : await outbox.lease(body, over.signal) };
  },

  settleNotices: async ({ body }, { outbox }) => ({ lost: await outbox.settle(body.notices) }),
} satisfies Partial<Handlers>;
