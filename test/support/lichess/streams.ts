/** Games by id: the stream of their starts and finishes, and their export. */
import type { ServerResponse } from 'node:http';
import { exportedJson, streamedJson } from './answers.ts';
import type { LichessGame } from './game.ts';
import { type Call, Refused, type Reply, type Site } from './site.ts';

const KEEP_ALIVE_SECONDS = 50;
const LIMITS = {
  anonymous: { ids: 500, watched: 1000, connections: 4 },
  withToken: { ids: 1000, watched: 5000, connections: 8 },
};

const limitsOf = ({ token }: Call) => (token ? LIMITS.withToken : LIMITS.anonymous);

export class Stream {
  readonly id: string;
  readonly watched = new Set<string>();
  /** The connection stays, but nothing gets through. */
  isSilent = false;
  #site: Site;
  #response: ServerResponse | undefined;
  #keepAlive: NodeJS.Timeout | undefined;
  #onLine: (line: object) => void = () => {};

  constructor(site: Site, id: string, ids: string[]) {
    this.#site = site;
    this.id = id;
    this.watched = new Set(ids);
  }

  attach(response: ServerResponse, onLine: (line: object) => void) {
    this.#response = response;
    this.#onLine = onLine;
    this.#site.streams.add(this);
    this.#keepAlive = setTimeout(() => this.write(''), this.#site.ms(KEEP_ALIVE_SECONDS));
    response.once('close', () => this.drop());
    this.watch([...this.watched]);
  }

  /** An id with no game yet is watched without a word. */
  watch(ids: string[]) {
    for (const id of ids) {
      this.watched.add(id);
      const game = this.#site.games.get(id);
      if (game?.status) this.announce(game);
    }
  }

  announce(game: LichessGame) {
    if (!this.watched.has(game.id)) return;
    const line = streamedJson(this.#site, game);
    this.#onLine(line);
    this.write(JSON.stringify(line));
  }

  write(line: string) {
    if (!this.isSilent) this.#response?.write(`${line}\n`);
    this.#keepAlive?.refresh();
  }

  drop() {
    clearTimeout(this.#keepAlive);
    this.#site.streams.delete(this);
    this.#response?.destroy();
  }
}

export function openStream(site: Site, call: Call): Reply {
  const { ids, connections } = limitsOf(call);
  if (site.streams.size >= connections) {
    throw site.violation(429, `More than ${connections} streams at once`);
  }
  return { stream: new Stream(site, call.params[0], idsIn(site, call, ids)) };
}

export function addToStream(site: Site, call: Call): Reply {
  const stream = [...site.streams].find(({ id }) => id === call.params[0]);
  if (!stream) throw new Refused(404, 'Not found');
  const { ids, watched } = limitsOf(call);
  const added = idsIn(site, call, ids);
  if (new Set([...stream.watched, ...added]).size > watched) {
    throw site.violation(400, `More than ${watched} ids on one stream`);
  }
  stream.watch(added);
  return { json: { ok: true } };
}

function idsIn(site: Site, { body }: Call, limit: number) {
  const ids = body.split(',').filter(Boolean);
  if (ids.length > limit) throw site.violation(400, `More than ${limit} ids for a stream`);
  return ids;
}

export function exportGames(site: Site, { body, query, headers }: Call): Reply {
  if (query.has('lastFen')) site.violations.push('lastFen gets round the delay on moves');
  if (headers.accept !== 'application/x-ndjson') {
    throw site.violation(406, 'An export that does not ask for ndjson would get PGN');
  }
  const games = site.listIn(body, 300, 'ids').flatMap((id) => site.games.get(id) ?? []);
  const begun = games.filter(({ status }) => status).sort((a, b) => b.startedAt - a.startedAt);
  return { lines: begun.map((game) => exportedJson(site, game, query)) };
}
