import type { Gateway } from './gateway.ts';
import type { Interactions } from './interactions.ts';
import { checkCommands, checkMessage } from './limits.ts';
import type { Rates } from './rate-limits.ts';
import type { DiscordState } from './state.ts';

export interface Call {
  params: Record<string, string>;
  body: any;
  files: { name: string; data: Buffer }[];
  host: string;
}

export interface Route {
  method: 'get' | 'post' | 'put' | 'patch';
  /** As in Discord's OpenAPI description. */
  path: string;
  /** Answers to interactions carry no bot token and are outside the global limit. */
  answersInteraction?: true;
  rate?: keyof Rates;
  /** Left out of a bare stand-in. */
  isOptional?: true;
  handle(call: Call): unknown;
}

export const POST_MESSAGE = '/channels/{channel_id}/messages';

export const OPEN_DM = '/users/@me/channels';

export const GET_MEMBER = '/guilds/{guild_id}/members/{user_id}';

export function routesOf(
  state: DiscordState,
  interactions: Interactions,
  gateway: Gateway,
): Route[] {
  return [
    {
      method: 'get',
      path: '/gateway/bot',
      handle: ({ host }) => ({
        url: `ws://${host}`,
        shards: gateway.shards,
        session_start_limit: gateway.startLimit,
      }),
    },
    {
      method: 'put',
      path: '/applications/{application_id}/commands',
      handle({ body }) {
        checkCommands(body);
        state.commands = body.map((command) => ({ ...command, id: state.newId() }));
        return state.commands;
      },
    },
    {
      method: 'post',
      path: '/interactions/{interaction_id}/{interaction_token}/callback',
      answersInteraction: true,
      handle: ({ params, body, files }) =>
        interactions.callback(params.interaction_id, params.interaction_token, body, files),
    },
    {
      method: 'patch',
      path: '/webhooks/{webhook_id}/{webhook_token}/messages/@original',
      answersInteraction: true,
      handle: ({ params, body, files }) =>
        state.serialize(interactions.editOriginal(params.webhook_token, body, files)),
    },
    {
      method: 'post',
      path: OPEN_DM,
      rate: 'openDm',
      handle({ body }) {
        const { id, type } = state.openDm(body.recipient_id);
        return { id, type, last_message_id: null, recipients: [{ id: body.recipient_id }] };
      },
    },
    {
      method: 'post',
      path: POST_MESSAGE,
      rate: 'messages',
      handle({ params, body, files }) {
        checkMessage(body, files);
        return state.serialize(state.post(params.channel_id, body));
      },
    },
    {
      method: 'get',
      path: POST_MESSAGE,
      isOptional: true,
      handle: ({ params }) => state.history(params.channel_id).map((each) => state.serialize(each)),
    },
    {
      method: 'patch',
      path: '/channels/{channel_id}/messages/{message_id}',
      rate: 'messages',
      isOptional: true,
      handle({ params, body, files }) {
        // An edit that leaves the text out keeps it, so it is not an empty message.
        checkMessage({ content: 'kept', ...body }, files);
        return state.serialize(state.edit(params.channel_id, params.message_id, body));
      },
    },
    {
      method: 'get',
      path: '/channels/{channel_id}',
      isOptional: true,
      handle: ({ params }) => state.serializeChannel(state.visible(params.channel_id)),
    },
    {
      method: 'get',
      path: '/guilds/{guild_id}',
      isOptional: true,
      handle({ params }) {
        state.requireGuild(params.guild_id);
        return { id: params.guild_id, name: 'Chess club' };
      },
    },
    {
      method: 'get',
      path: GET_MEMBER,
      rate: 'members',
      isOptional: true,
      handle({ params }) {
        const { id, username, nick } = state.member(params.guild_id, params.user_id);
        return { user: { id, username }, nick, roles: [] };
      },
    },
  ];
}
