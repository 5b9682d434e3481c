/** Which command or button an interaction is for. */
import { type APIInteraction, ApplicationCommandType, InteractionType } from 'discord.js';
import { parseButtonId } from '../buttons/ids.ts';
import { findButtonForm, findButtonHandler } from '../buttons/index.ts';
import { COMMANDS } from '../commands/index.ts';
import type { Reply, Request } from './command.ts';
import { answerIn, type Form } from './form.ts';
import { Options } from './options.ts';

const OUTDATED = 'That is from another version of this bot. Type `/help` to see what works now.';

export async function runHandler({ type, data }: APIInteraction, request: Request): Promise<Reply> {
  if (type === InteractionType.MessageComponent || type === InteractionType.ModalSubmit) {
    const { action, values } = parseButtonId(data.custom_id);
    const answer = type === InteractionType.ModalSubmit ? answerIn(data) : undefined;
    return findButtonHandler(action)?.(request, values, answer) ?? OUTDATED;
  }
  const isCommand = type === InteractionType.ApplicationCommand;
  if (!isCommand || data.type !== ApplicationCommandType.ChatInput) return OUTDATED;
  const options = new Options(data);
  return COMMANDS.get(options.command)?.run(request, options) ?? OUTDATED;
}

/** Undefined for the many interactions that never open a form. */
export function formFor(
  { type, data }: APIInteraction,
  request: Request,
): Promise<Form | null> | undefined {
  if (type === InteractionType.MessageComponent) {
    const { action, values } = parseButtonId(data.custom_id);
    return findButtonForm(action)?.(request, values);
  }
  const isCommand = type === InteractionType.ApplicationCommand;
  if (!isCommand || data.type !== ApplicationCommandType.ChatInput) return undefined;
  const options = new Options(data);
  return COMMANDS.get(options.command)?.form?.(request, options);
}
