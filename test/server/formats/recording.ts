/** What a release was asked about a sample and what it answered, as kept beside the sample. */
import { once } from 'node:events';
import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';

export interface Request {
  method: string;
  /** Under `/api/v1`, with the query. */
  path: string;
  token?: string;
  headers?: Record<string, string>;
  /** A string goes as a file, anything else as JSON. */
  body?: unknown;
  /** Fields of the answer, at any depth, that are random or opaque and so are left out. */
  without?: string[];
}

export interface Response {
  status: number;
  type: string | null;
  body: any;
}

/** `at` is the server's time from that step on: its clock stands still between steps. */
export type Step = { at: number } & (
  | { kind: 'request'; about: string; request: Request; response: Response }
  | { kind: 'schedule'; tournament: string; seq: number }
  | { kind: 'restart' }
);

export interface Recording {
  /** The server's time when the sample was saved. */
  savedAt: number;
  botToken: string;
  steps: Step[];
}

/** Without `fetch`, which would cost more than the server does over so many requests. */
export async function send(url: string, request: Request): Promise<Response> {
  const { method, path, token, body } = request;
  const isFile = typeof body === 'string';
  const headers = {
    ...(token && { Authorization: `Bearer ${token}` }),
    ...(body !== undefined && {
      'Content-Type': isFile ? 'application/octet-stream' : 'application/json',
    }),
    ...request.headers,
  };
  const sent = http.request(`${url}/api/v1${path}`, { method, headers });
  const [response] = await once(sent.end(isFile ? body : JSON.stringify(body)), 'response');
  const type = response.headers['content-type'] ?? null;
  const text = Buffer.concat(await response.toArray()).toString();
  return {
    status: response.statusCode,
    type,
    body: type?.includes('json') ? JSON.parse(text) : text,
  };
}

/** A response without what may rightly differ from one run to the next. */
export function comparable(response: Response, { without = [] }: Request): Response {
  const body = JSON.parse(JSON.stringify(response.body), (key, value) =>
    without.includes(key) ? undefined : value,
  );
  // Notices are in order within a tournament, but the tournaments come in none.
  body.notices?.sort((a, b) => a.tournament.localeCompare(b.tournament));
  return { ...response, body };
}

/** Waits for the schedule to bring a tournament to the state that `isDone` describes. */
export async function waitForSchedule(
  url: string,
  tournament: string,
  isDone: (snapshot: any) => unknown,
): Promise<any> {
  let snapshot;
  for (let attempt = 0; attempt < 1000; attempt++) {
    snapshot = (await send(url, { method: 'GET', path: `/tournaments/${tournament}` })).body;
    if (isDone(snapshot)) return snapshot;
    await sleep(20);
  }
  throw new Error(`The schedule of "${snapshot.name}" stopped short, at seq ${snapshot.seq}.`);
}
