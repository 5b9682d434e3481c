import { checkChoices, checkMessage } from './limits.ts';
import { invalidBody, Refusal } from './refusal.ts';
import type { Message, World } from './world.ts';

const ANSWER_WITHIN_MS = 3000;
const CALLBACK = { reply: 4, defer: 5, autocomplete: 8 };
export const EPHEMERAL = 1 << 6;

export interface Answer extends Message {
  deferred: boolean;
  choices: { name: string; value: string | number }[];
}

interface Open {
  id: string;
  channelId: string;
  isAutocomplete: boolean;
  stage: 'waiting' | 'deferred' | 'answered' | 'expired';
  deferredFlags?: number;
  timer: NodeJS.Timeout;
  resolve(answer: Answer): void;
}

/** The life of an interaction's token: one first answer, due in three seconds, then edits. */
export class Interactions {
  #open = new Map<string, Open>();
  #world: World;

  constructor(world: World) {
    this.#world = world;
  }

  begin(channelId: string, isAutocomplete: boolean) {
    const id = this.#world.newId();
    const token = `token-${id}`;
    const answer = new Promise<Answer>((resolve, reject) => {
      const timer = setTimeout(() => {
        open.stage = 'expired';
        reject(new Error('The application did not respond.'));
      }, ANSWER_WITHIN_MS);
      const open: Open = { id, channelId, isAutocomplete, stage: 'waiting', timer, resolve };
      this.#open.set(token, open);
    });
    return { id, token, answer };
  }

  callback(id: string, token: string, { type, data = {} }: any, files: any[]) {
    const open = this.#open.get(token);
    if (open?.id !== id || open.stage === 'expired') {
      throw new Refusal(404, 10062, 'Unknown interaction');
    }
    if (open.stage !== 'waiting') {
      throw new Refusal(400, 40060, 'Interaction has already been acknowledged.');
    }
    if (open.isAutocomplete !== (type === CALLBACK.autocomplete)) {
      throw invalidBody(`callback type ${type} does not answer this interaction`);
    }
    if (type === CALLBACK.autocomplete) checkChoices(data.choices);
    else if (type === CALLBACK.reply) checkMessage(data, files);
    else if (type !== CALLBACK.defer) throw invalidBody(`callback type ${type} is not modelled`);
    else if ((data.flags ?? 0) & ~EPHEMERAL) throw invalidBody('a defer takes only EPHEMERAL');

    clearTimeout(open.timer);
    if (type === CALLBACK.defer)
      Object.assign(open, { stage: 'deferred', deferredFlags: data.flags });
    else this.#answer(open, data, files);
  }

  editOriginal(token: string, body: any, files: any[]): Message {
    const open = this.#open.get(token);
    if (!open) throw new Refusal(401, 50027, 'Invalid Webhook Token');
    if (open.stage === 'waiting' || open.stage === 'expired') {
      throw new Refusal(404, 10015, 'Unknown Webhook');
    }
    checkMessage(body, files);
    if ((body.flags ?? 0) & EPHEMERAL) throw invalidBody('an edit cannot set EPHEMERAL');
    return this.#answer(open, { ...body, flags: body.flags | (open.deferredFlags ?? 0) }, files);
  }

  close() {
    for (const { timer } of this.#open.values()) clearTimeout(timer);
  }

  #answer(open: Open, data: any, files: any[]): Message {
    const message = this.#world.compose(open.channelId, data, ['users'], files);
    open.resolve({ ...message, deferred: open.stage === 'deferred', choices: data.choices ?? [] });
    open.stage = 'answered';
    return message;
  }
}
