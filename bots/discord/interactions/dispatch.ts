/** The way from an interaction to its answer, and the one boundary for errors. */
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type APIInteraction,
  DiscordAPIError,
  InteractionResponseType,
  InteractionType,
  MessageFlags,
  type REST,
  RESTJSONErrorCodes,
  Routes,
} from 'discord.js';
import { ApiError } from '../../../shared/index.ts';
import { COMMANDS } from '../commands/index.ts';
import { errorFields, isBotTokenRejected, type Logger, UserError } from '../errors.ts';
import { connectToServer, type ServerAccess } from '../server.ts';
import { escapeText, singleLine } from '../text/escape.ts';
import { type Message, messageBody } from '../text/message.ts';
import { callerOf } from './caller.ts';
import { ChannelQueue } from './channel-queue.ts';
import type { Request, Suggestion } from './command.ts';
import { formBody } from './form.ts';
import { formFor, runHandler } from './handlers.ts';
import { Options } from './options.ts';
import { greyOut, pressOf } from './press.ts';

/** Suggestions and forms cannot be deferred, and Discord waits three seconds. */
const SUGGESTION_TIMEOUT_MS = 1500;
const FORM_TIMEOUT_MS = 1000;
const MAX_SUGGESTIONS = 25;
const MAX_SUGGESTION_LENGTH = 100;

const SERVER_DOWN =
  "I can't reach the tournament server just now. Try again in a minute: it is safe to repeat. " +
  'If it lasts, tell whoever runs this bot.';
const UNEXPECTED =
  'Something went wrong on my side. Try again, and if it lasts, tell whoever runs this bot.';

export function createDispatcher(
  rest: REST,
  access: ServerAccess,
  logger: Logger,
): (interaction: APIInteraction) => Promise<void> {
  const queue = new ChannelQueue();

  async function answer(interaction: APIInteraction): Promise<void> {
    const { id, token, application_id, channel } = interaction;
    const caller = callerOf(interaction);
    const post: Request['post'] = (to, message) =>
      rest.post(Routes.channelMessages(to), {
        body: { ...messageBody(message), nonce: id, enforce_nonce: true },
      });
    const request: Request = { id, caller, server: connectToServer(access, caller.name), post };
    const callback = (type: InteractionResponseType, data?: object): Promise<unknown> =>
      rest.post(Routes.interactionCallback(id, token), { auth: false, body: { type, data } });

    if (interaction.type === InteractionType.ApplicationCommandAutocomplete) {
      const choices = await suggestions(request, new Options(interaction.data as never));
      await callback(InteractionResponseType.ApplicationCommandAutocompleteResult, { choices });
      return;
    }
    const press = pressOf(interaction);
    // Discord takes only one acknowledgement, so of two running bots only one goes on to act.
    const deferred = inTime(formFor(interaction, request), FORM_TIMEOUT_MS).then(async (form) => {
      if (form) await callback(InteractionResponseType.Modal, formBody(form));
      else if (press?.isPrivate) await callback(InteractionResponseType.DeferredMessageUpdate);
      else {
        const flags = MessageFlags.Ephemeral;
        await callback(InteractionResponseType.DeferredChannelMessageWithSource, { flags });
      }
      return !form;
    });
    const [, outcome] = await Promise.all([
      deferred,
      queue.run(channel?.id ?? caller.id, async () => {
        if (!(await deferred)) return null;
        return runHandler(interaction, request).then(
          (reply) => ({ reply, isDone: true }),
          (error) => ({ reply: errorReply(error, logger), isDone: false }),
        );
      }),
    ]);
    if (!outcome) return;
    const { reply, isDone } = outcome;
    const message: Message = typeof reply === 'string' ? { content: reply } : reply;
    const { files } = message;
    const attachments = files?.map(({ name }, id) => ({ id: String(id), filename: name }));
    // After a refusal the buttons stay as they are, for another try.
    const kept = press?.isPrivate &&
      !message.buttons && { components: isDone ? press.greyed : undefined };
    await rest.patch(Routes.webhookMessage(application_id, token, '@original'), {
      auth: false,
      body: { ...messageBody(message), ...kept, attachments },
      files,
    });
    if (press && isDone) await greyOut(rest, press);
  }

  return (interaction) =>
    answer(interaction).catch((error) => {
      const code = error instanceof DiscordAPIError && error.code;
      if (code === RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged) return;
      logger.warn(errorFields(error), 'An interaction could not be answered.');
    });
}

/** Null if it is late or fails. Whatever went wrong, the command itself will say when it is run. */
async function inTime<Value>(work: Promise<Value> | undefined, ms: number): Promise<Value | null> {
  if (!work) return null;
  const timeout = sleep(ms, null, { ref: false });
  return Promise.race([work.catch(() => null), timeout]);
}

async function suggestions(request: Request, options: Options): Promise<Suggestion[]> {
  const suggesting = COMMANDS.get(options.command)?.suggest?.(request, options);
  const all = await inTime(suggesting, SUGGESTION_TIMEOUT_MS);
  return (all ?? [])
    .slice(0, MAX_SUGGESTIONS)
    .map(({ name, value }) => ({ name: singleLine(name, MAX_SUGGESTION_LENGTH), value }));
}

function errorReply(error: unknown, logger: Logger): string {
  if (error instanceof UserError) return error.message;
  if (isBotTokenRejected(error)) {
    return "The tournament server doesn't accept this bot. Whoever runs it must check `BOT_TOKEN`.";
  }
  const isDown =
    error instanceof ApiError
      ? error.code === 'unreachable'
      : (error as Error)?.name === 'TimeoutError';
  if (isDown) return SERVER_DOWN;
  if (error instanceof ApiError) return escapeText(error.message);
  logger.error(errorFields(error), 'An interaction failed.');
  return UNEXPECTED;
}
