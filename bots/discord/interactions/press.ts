/** What becomes of the message on which a button was pressed. */
import {
  type APIComponentInMessageActionRow,
  type APIInteraction,
  type APIMessageTopLevelComponent,
  ComponentType,
  InteractionType,
  MessageFlags,
  type REST,
  Routes,
} from 'discord.js';
import { isSingleUse, parseButtonId } from '../buttons/ids.ts';

export interface Press {
  channel: string;
  message: string;
  button: string;
  /** It is an answer that only the caller sees. The new answer takes its place. */
  isPrivate: boolean;
  /** The message's buttons, switched off. */
  greyed: APIMessageTopLevelComponent[];
}

/** The answer to a form counts as a press of the button that opened it. */
export function pressOf(interaction: APIInteraction): Press | null {
  const { type, data, message } = interaction;
  const isPress = type === InteractionType.MessageComponent || type === InteractionType.ModalSubmit;
  if (!isPress || !message?.id) return null;
  const { id, channel_id, flags = 0, components = [] } = message;
  const greyed = components.map((row) =>
    row.type === ComponentType.ActionRow
      ? { ...row, components: row.components.map(switchedOff) }
      : row,
  );
  const isPrivate = (flags & MessageFlags.Ephemeral) !== 0;
  return {
    channel: channel_id,
    message: id,
    button: data.custom_id,
    isPrivate,
    greyed,
  };
}

/** The ways to play and to report stay, since an opponent who was reported absent may still come. */
function switchedOff(button: APIComponentInMessageActionRow): APIComponentInMessageActionRow {
  if (button.type !== ComponentType.Button || !('custom_id' in button)) return button;
  return parseButtonId(button.custom_id).action === 'by-hand'
    ? button
    : { ...button, disabled: true };
}

/** For a post or a DM. A private answer can be edited only through its interaction. */
export async function greyOut(rest: REST, press: Press): Promise<void> {
  const { channel, message, button, isPrivate, greyed } = press;
  if (isPrivate || !isSingleUse(button) || greyed.length === 0) return;
  const body = { components: greyed, allowed_mentions: { parse: [] } };
  await rest.patch(Routes.channelMessage(channel, message), { body });
}
