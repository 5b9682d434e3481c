import type {
  APIApplicationCommandBasicOption,
  APIApplicationCommandOptionChoice,
} from 'discord.js';
import type { Server } from '../server.ts';
import type { Message } from '../text/message.ts';
import type { Caller } from './caller.ts';
import type { Form } from './form.ts';
import type { Options } from './options.ts';

/** Someone's command or press, and the server to carry it out on. */
export interface Request {
  /** The same for every delivery of one interaction. */
  id: string;
  caller: Caller;
  server: Server;
  /** For what the caller asks to have shown to everyone. */
  post(channel: string, message: Message): Promise<unknown>;
}

/** Only the caller sees it. What the channel must know comes from the server, as a notice. */
export type Reply = string | Message;

export type Suggestion = APIApplicationCommandOptionChoice<string | number>;

export interface Command {
  name: string;
  description: string;
  options?: APIApplicationCommandBasicOption[];
  /** A form that is opened instead of running it. If that takes too long, it is run all the same. */
  form?(request: Request, options: Options): Promise<Form | null>;
  run(request: Request, options: Options): Promise<Reply>;
  /** For an option with `autocomplete`. The first 25 that match what is typed are shown. */
  suggest?(request: Request, options: Options): Promise<Suggestion[]>;
}

/** `values` are those of the button's id. A form that has the same id brings an `answer`. */
export type ButtonHandler = (request: Request, values: string[], answer?: string) => Promise<Reply>;

/** As a command's `form`. */
export type ButtonForm = (request: Request, values: string[]) => Promise<Form | null>;
