/** How one request to Lichess is sent, and how it can fail. */
import type { Context } from './context.ts';
import type { Turn } from './turn.ts';

const USER_AGENT = 'Upfloat (a server for Swiss chess tournaments)';
const TIMEOUT_SECONDS = 8;
const SHORTEST_TIMEOUT_MS = 2000;
/** Lichess asks for a full minute. */
const PAUSE_SECONDS = { least: 61, most: 3600 };
const MAX_CHARACTERS = { line: 64 * 1024, answer: 4 * 1024 * 1024 };

/** Lichess refused, or gave no answer that can be used. Its message holds no token. */
export class LichessError extends Error {
  override readonly name = 'LichessError';
  readonly status: number | undefined;
  readonly isTimeout: boolean;

  constructor(message: string, { status, isTimeout }: Partial<LichessError> = {}) {
    super(message);
    this.status = status;
    this.isTimeout = isTimeout ?? false;
  }
}

/** The turn has ended or a pause has begun, which is no failure of the request's own. */
export class Postponed extends Error {}

export interface Request {
  method: 'GET' | 'POST' | 'DELETE';
  path: string;
  body?: string | URLSearchParams;
  accept?: string;
  token?: string | undefined;
}

export class Requests {
  readonly url: string;
  readonly #context: Context;
  readonly #turn: Turn;

  constructor(context: Context, turn: Turn, url: string) {
    this.#context = context;
    this.#turn = turn;
    this.url = url;
  }

  /** `read` must finish in time too. A stream lasts until `stream` is aborted, or the turn ends. */
  async send<Answer>(
    { method, path, body, accept = 'application/json', token }: Request,
    read: (response: Response) => Promise<Answer>,
    stream?: AbortController,
  ): Promise<Answer> {
    if (!this.#turn.mayCall) throw new Postponed();
    const lease = this.#turn.signal;
    const connection = stream ?? new AbortController();
    const abort = (): void => connection.abort();
    const release = (): void => lease.removeEventListener('abort', abort);
    lease.addEventListener('abort', abort);
    stream?.signal.addEventListener('abort', release);
    const timeoutMs = Math.max(this.#context.clock.ms(TIMEOUT_SECONDS), SHORTEST_TIMEOUT_MS);
    const timer = setTimeout(abort, timeoutMs);
    const headers = {
      'User-Agent': USER_AGENT,
      Accept: accept,
      ...(token && { Authorization: `Bearer ${token}` }),
    };
    try {
      const init = { method, headers, body, signal: connection.signal };
      // No redirect is followed. With `error`, Node 20 loses the signal at a garbage collection.
      const response = await fetch(this.url + path, { ...init, redirect: 'manual' });
      if (!response.ok) throw await this.#refusal(response);
      return await read(response);
    } catch (error) {
      const isTimeout = connection.signal.aborted;
      abort();
      if (error instanceof LichessError || error instanceof Postponed) throw error;
      if (lease.aborted) throw new Postponed();
      const message = isTimeout ? "Lichess didn't answer in time." : "Lichess can't be reached.";
      throw new LichessError(message, { isTimeout });
    } finally {
      clearTimeout(timer);
      if (!stream) release();
    }
  }

  async #refusal({ status, headers }: Response): Promise<Error> {
    if (status !== 429) return new LichessError(`Lichess answered ${status}.`, { status });
    const asked = Number(headers.get('Retry-After')) + 1 || 0;
    const seconds = Math.min(Math.max(asked, PAUSE_SECONDS.least), PAUSE_SECONDS.most);
    this.#context.logger.warn({ seconds }, 'Lichess is limiting this server, so its bot pauses.');
    await this.#turn.pause(seconds);
    return new Postponed();
  }
}

export function unreadable(): LichessError {
  return new LichessError("Lichess's answer can't be read.");
}

async function* textIn({ body }: Response): AsyncGenerator<string> {
  if (body) yield* body.pipeThrough(new TextDecoderStream());
}

export async function readText(response: Response): Promise<string> {
  let text = '';
  for await (const part of textIn(response)) {
    text += part;
    if (text.length > MAX_CHARACTERS.answer) throw unreadable();
  }
  return text;
}

/** Blank lines too, which are a stream's sign of life. */
export async function* linesIn(response: Response): AsyncGenerator<string> {
  let rest = '';
  for await (const part of textIn(response)) {
    const lines = (rest + part).split('\n');
    rest = lines.pop() as string;
    yield* lines.map((line) => line.trim());
    if (rest.length > MAX_CHARACTERS.line) throw unreadable();
  }
}
