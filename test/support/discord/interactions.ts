import { DiscordError, invalidBody } from './errors.ts';
import { checkChoices, checkMessage, checkModal } from './limits.ts';
import { applyEdit, type DiscordState, type Message } from './state.ts';

const ANSWER_TIMEOUT_MS = 3000;
const CALLBACK = { reply: 4, defer: 5, deferUpdate: 6, autocomplete: 8, modal: 9 };
export const INTERACTION = { command: 2, component: 3, autocomplete: 4, modalSubmit: 5 };
export const EPHEMERAL = 1 << 6;

export interface Answer extends Message {
  deferred: boolean;
  choices: { name: string; value: string | number }[];
  /** Where a modal was opened instead, with the message whose button did so. */
  modal?: { custom_id: string; title: string; components: any[]; pressed?: Message };
}

interface PendingInteraction {
  id: string;
  channelId: string;
  type: number;
  stage: 'waiting' | 'deferred' | 'answered' | 'modal' | 'expired';
  deferredFlags?: number;
  /** The message whose button was pressed. */
  pressed?: Message;
  /** What `@original` names: the answer, or after a deferred update the pressed message. */
  original?: Message;
  timer: NodeJS.Timeout;
  resolve(answer: Answer): void;
}

/** The life of an interaction's token: one first answer, due in three seconds, then edits. */
export class Interactions {
  #pending = new Map<string, PendingInteraction>();
  #state: DiscordState;

  constructor(state: DiscordState) {
    this.#state = state;
  }

  begin(channelId: string, type: number, pressed?: Message) {
    const id = this.#state.newId();
    const token = `token-${id}`;
    const answer = new Promise<Answer>((resolve, reject) => {
      const timer = setTimeout(() => {
        pending.stage = 'expired';
        reject(new Error('The application did not respond.'));
      }, ANSWER_TIMEOUT_MS);
      const pending: PendingInteraction = {
        id,
        channelId,
        type,
        pressed,
        stage: 'waiting',
        timer,
        resolve,
      };
      this.#pending.set(token, pending);
    });
    return { id, token, answer };
  }

  callback(id: string, token: string, { type, data = {} }: any, files: any[]) {
    const pending = this.#pending.get(token);
    if (pending?.id !== id || pending.stage === 'expired') {
      throw new DiscordError(404, 10062, 'Unknown interaction');
    }
    if (pending.stage !== 'waiting') {
      throw new DiscordError(400, 40060, 'Interaction has already been acknowledged.');
    }
    const isAutocomplete = pending.type === INTERACTION.autocomplete;
    const isSecondModal = type === CALLBACK.modal && pending.type === INTERACTION.modalSubmit;
    if (isAutocomplete !== (type === CALLBACK.autocomplete) || isSecondModal) {
      throw invalidBody(`callback type ${type} does not answer this interaction`);
    }
    if (type === CALLBACK.autocomplete) checkChoices(data.choices);
    else if (type === CALLBACK.modal) checkModal(data);
    else if (type === CALLBACK.reply) checkMessage(data, files);
    else if (type === CALLBACK.deferUpdate) {
      if (!pending.pressed) throw invalidBody('only a press has a message to update');
    } else if (type !== CALLBACK.defer) throw invalidBody(`callback type ${type} is not modelled`);
    else if ((data.flags ?? 0) & ~EPHEMERAL) throw invalidBody('a defer takes only EPHEMERAL');

    clearTimeout(pending.timer);
    if (type === CALLBACK.modal) {
      pending.stage = 'modal';
      const modal = { ...data, pressed: pending.pressed };
      const nothing = this.#state.compose(pending.channelId, {}, []);
      pending.resolve({ ...nothing, deferred: false, choices: [], modal });
    } else if (type === CALLBACK.defer)
      Object.assign(pending, { stage: 'deferred', deferredFlags: data.flags });
    else if (type === CALLBACK.deferUpdate)
      Object.assign(pending, { stage: 'deferred', original: pending.pressed });
    else
      this.#answer(
        pending,
        this.#state.compose(pending.channelId, data, ['users'], files),
        data.choices,
      );
  }

  editOriginal(token: string, body: any, files: any[]): Message {
    const pending = this.#pending.get(token);
    if (!pending) throw new DiscordError(401, 50027, 'Invalid Webhook Token');
    if (pending.stage !== 'deferred' && pending.stage !== 'answered') {
      throw new DiscordError(404, 10015, 'Unknown Webhook');
    }
    const { original, channelId, deferredFlags = 0 } = pending;
    checkMessage({ content: original?.content, components: original?.components, ...body }, files);
    if ((body.flags ?? 0) & EPHEMERAL) throw invalidBody('an edit cannot set EPHEMERAL');
    if (original) return this.#answer(pending, applyEdit(original, body, files));
    const data = { ...body, flags: body.flags | deferredFlags };
    return this.#answer(pending, this.#state.compose(channelId, data, ['users'], files));
  }

  close() {
    for (const { timer } of this.#pending.values()) clearTimeout(timer);
  }

  /** The answer is the message itself, so whoever holds it sees later edits. */
  #answer(pending: PendingInteraction, message: Message, choices = []): Message {
    pending.resolve(Object.assign(message, { deferred: pending.stage === 'deferred', choices }));
    Object.assign(pending, { stage: 'answered', original: message });
    return message;
  }
}
