/** What becomes of the message on which a button was pressed. */
import {
  type APIInteraction,
  type APIMessageTopLevelComponent,
  ComponentType,
  InteractionType,
  MessageFlags,
  type REST,
  Routes,
} from 'discord.js';
import { isSingleUse } from '../buttons/ids.ts';

export interface Press {
  channel: string;
  message: string;
  button: string;
  /** It is an answer that only the caller sees. The new answer takes its place. */
  isPrivate: boolean;
  /** The message's buttons, switched off. */
  greyed: APIMessageTopLevelComponent[];
}

export function pressOf(interaction: APIInteraction): Press | null {
  if (interaction.type !== InteractionType.MessageComponent) return null;
  const { id, channel_id, flags = 0, components = [] } = interaction.message ?? {};
  if (!id) return null;
  const greyed = components.map((row) =>
    row.type === ComponentType.ActionRow
      ? { ...row, components: row.components.map((button) => ({ ...button, disabled: true })) }
      : row,
  );
  const isPrivate = (flags & MessageFlags.Ephemeral) !== 0;
  return {
    channel: channel_id,
    message: id,
    button: interaction.data.custom_id,
    isPrivate,
    greyed,
  };
}

/** For a post or a DM. A private answer can be edited only through its interaction. */
export async function greyOut(rest: REST, press: Press): Promise<void> {
  const { channel, message, button, isPrivate, greyed } = press;
  if (isPrivate || !isSingleUse(button) || greyed.length === 0) return;
  const body = { components: greyed, allowed_mentions: { parse: [] } };
  await rest.patch(Routes.channelMessage(channel, message), { body });
}
