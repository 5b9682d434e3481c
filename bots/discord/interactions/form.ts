/** A question in a window of its own, which Discord calls a modal. */
import {
  type APIModalInteractionResponseCallbackData,
  type APIModalSubmission,
  ComponentType,
  TextInputStyle,
} from 'discord.js';

export interface Form {
  /** Made as a button's id is. Its action names the handler of the answer. */
  id: string;
  title: string;
  label: string;
  description: string;
  maxLength: number;
}

/** It has one field, which may be left empty. */
export function formBody(form: Form): APIModalInteractionResponseCallbackData {
  const { id, title, label, description, maxLength } = form;
  return {
    custom_id: id,
    title,
    components: [
      {
        type: ComponentType.Label,
        label,
        description,
        component: {
          type: ComponentType.TextInput,
          custom_id: 'answer',
          style: TextInputStyle.Short,
          required: false,
          max_length: maxLength,
        },
      },
    ],
  };
}

export function answerIn({ components: [first] }: APIModalSubmission): string {
  const field = first?.type === ComponentType.Label ? first.component : undefined;
  return field?.type === ComponentType.TextInput ? (field.value ?? '').trim() : '';
}
