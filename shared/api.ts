import type { Answer, Input } from './route-types.ts';
import { API_PATH, KEY_HEADER, NAME_HEADER, ROUTES, type Route, type RouteName } from './routes.ts';
import type { Problem } from './types.ts';

export interface ApiOptions {
  /** The server, such as `http://localhost:3000`. In a page it may be left out. */
  url?: string;
  token?: string;
  /** Who holds the token, for the tournament's history. */
  name?: string;
  /** How often to try again when the server is out of reach or answers 502 to 504. Default: 2. */
  retries?: number;
}

/** A method for each route. */
export type Api = {
  [Name in RouteName]: (
    ...input: object extends Input<Name> ? [Input<Name>?] : [Input<Name>]
  ) => Promise<Answer<Name>>;
};

/** A refusal. Its message is fit to show. Status 0, `unreachable`, means that no answer came. */
export class ApiError extends Error {
  override readonly name = 'ApiError';
  readonly status: number;
  readonly code: string;
  readonly problem: Problem;

  constructor(problem: Problem, options?: ErrorOptions) {
    super(problem.detail, options);
    this.status = problem.status;
    this.code = problem.code;
    this.problem = problem;
  }
}

interface Call {
  query?: Record<string, unknown>;
  body?: unknown;
  idempotencyKey?: string;
  signal?: AbortSignal;
  [param: string]: unknown;
}

const TRANSIENT_STATUSES = [0, 502, 503, 504];

/**
 * The HTTP API alone, without a socket.
 * @example await createApi({ url, token }).addPlayer({ id, body: { name: 'Ada' } })
 */
export function createApi(options: ApiOptions = {}): Api {
  const methods = Object.entries(ROUTES).map(([name, route]) => [
    name,
    (call: Call = {}) => sendWithRetries(route, call, options),
  ]);
  return Object.fromEntries(methods);
}

async function sendWithRetries(route: Route, call: Call, options: ApiOptions): Promise<unknown> {
  const keyed = { ...call, idempotencyKey: call.idempotencyKey ?? randomKey() };
  for (let attempt = 0; ; attempt++) {
    try {
      return await send(route, keyed, options);
    } catch (error) {
      const isTransient = error instanceof ApiError && TRANSIENT_STATUSES.includes(error.status);
      if (!isTransient || attempt >= (options.retries ?? 2)) throw error;
      await new Promise((resolve) => setTimeout(resolve, Math.min(100 * 2 ** attempt, 2000)));
    }
  }
}

async function send(route: Route, call: Call, options: ApiOptions): Promise<unknown> {
  const [method, pattern] = route.at.split(' ');
  const path = pattern.replace(/:(\w+)/g, (_, param) => encodeURIComponent(String(call[param])));
  const query = new URLSearchParams();
  for (const [key, value] of Object.entries(call.query ?? {})) {
    if (value !== undefined) query.set(key, String(value));
  }
  const base = options.url?.replace(/\/$/, '') ?? '';
  const address = `${base}${API_PATH}${path}${String(query) && '?'}${query}`;
  const body = route.body === 'file' ? (call.body as BodyInit) : JSON.stringify(call.body);
  const headers = headersFor(route, call, options);
  // Node's fetch leaves a listener on the signal, which would pile up on a long-lived one.
  const signal = call.signal && (AbortSignal.any?.([call.signal]) ?? call.signal);
  let response: Response;
  let bytes: Uint8Array;
  try {
    response = await fetch(address, { method, headers, body, signal });
    bytes = new Uint8Array(await response.arrayBuffer());
  } catch (cause) {
    call.signal?.throwIfAborted();
    throw new ApiError(unreachable(0), { cause });
  }
  if (response.ok && route.answer === 'workbook') return bytes;
  // `text()` would drop the byte order mark by which Excel knows a CSV file's encoding.
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  if (response.ok) return route.answer === 'text' ? text : route.answer && JSON.parse(text);
  const isProblem = response.headers.get('Content-Type')?.includes('problem+json');
  throw new ApiError(isProblem ? JSON.parse(text) : unreachable(response.status));
}

function headersFor(route: Route, call: Call, { token, name }: ApiOptions): Record<string, string> {
  const type = route.body === 'file' ? 'application/octet-stream' : 'application/json';
  return {
    ...(token && { Authorization: `Bearer ${token}` }),
    ...(name && { [NAME_HEADER]: new URLSearchParams({ n: name }).toString().slice(2) }),
    ...(route.body && { 'Content-Type': type }),
    ...(route.status && { [KEY_HEADER]: call.idempotencyKey }),
  };
}

function unreachable(status: number): Problem {
  const detail = "The server can't be reached. Check the connection, then try again.";
  return { status, title: 'Unreachable', detail, code: 'unreachable' };
}

/** `crypto.randomUUID` is missing from pages served over plain HTTP, as in a hall. */
function randomKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}
