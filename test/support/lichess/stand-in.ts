/** A Lichess on loopback, as strict as the real one is said to be. A test is its players. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { wayBack } from './accounts.ts';
import type { LichessGame } from './game.ts';
import { type Fault, Gate, type RouteName } from './gate.ts';
import { type Account, Site } from './site.ts';

export type LichessStandIn = Awaited<ReturnType<typeof startLichess>>;

/**
 * With a `timeScale` of 0.1, the minute after a 429 takes six seconds. Give the bot the same.
 * @example
 * const lichess = await startLichess();
 * lichess.addAccount('Ada', { ratings: { rapid: 1900 } });
 * lichess.game(board.online.url).begin().move('e4 e5').resign('black');
 * expect(lichess.violations).toEqual([]);
 */
export async function startLichess({ timeScale = 1 } = {}) {
  const site = new Site(timeScale);
  const gate = new Gate(site);
  const server = createServer((request, response) => void gate.serve(request, response));
  // Otherwise a client may send a request just as its idle connection is closed.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  site.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  /** Gives the way to end the fault early. */
  function fail(fault: Omit<Fault, 'times'> & { times?: number }) {
    const added = { times: 1, ...fault };
    gate.faults.add(added);
    return () => void gate.faults.delete(added);
  }

  function dropStreams() {
    for (const stream of site.streams) stream.drop();
  }

  return {
    url: site.url,
    timeScale,
    violations: site.violations,
    requests: gate.requests,
    requestsTo: (route: RouteName) => gate.requests.filter((it) => it.route === route),
    /** The tokens that still work. */
    tokens: site.tokens,
    streams: site.streams,
    /** By id, and with those that are still only challenges. */
    games: site.games,

    addAccount(name: string, account: Partial<Account> = {}) {
      site.accounts.set(name.toLowerCase(), { name, ratings: {}, ...account });
    },
    /** For `LICHESS_TOKEN`. */
    issueToken: (scopes = ['challenge:read', 'challenge:write']) =>
      site.issueToken('organiser', scopes),

    /** The challenge or game behind a link. */
    game(urlOrId: string | null | undefined): LichessGame {
      const game = site.games.get(urlOrId?.replace(`${site.url}/`, '') ?? '');
      if (!game) throw new Error(`Lichess has nothing at ${urlOrId}.`);
      return game;
    },
    /** Whether a stream would tell of this game now. */
    isWatched: ({ id }: LichessGame) => [...site.streams].some(({ watched }) => watched.has(id)),

    /** For a real browser, which then presses Authorize or Cancel. */
    signIn(name: string) {
      site.signedIn = name;
    },
    /** Without a browser: the address to which Lichess sends the owner back. */
    approve: (url: string, name: string) => wayBack(site, new URL(url).searchParams, name),
    deny: (url: string) => wayBack(site, new URL(url).searchParams, null),

    fail,
    /** The next request gets a 429, and a minute's silence is then due. */
    limitNext: (route?: RouteName, retryAfter?: number) =>
      fail({
        route,
        reply: {
          status: 429,
          json: { error: 'Too many requests' },
          headers: retryAfter ? { 'Retry-After': String(retryAfter) } : {},
        },
      }),
    /** The next answers are a 200 with nonsense in it. */
    garble: (route: RouteName, times = 1, text = '<html>{"id":') =>
      fail({ route, times, reply: { text } }),
    /** Streams drop, and the API answers 503 until the returned function is called. Games go on. */
    goDown() {
      dropStreams();
      return fail({ times: Infinity, reply: { status: 503, text: 'Lichess is restarting' } });
    },
    dropStreams,
    silenceStreams() {
      for (const stream of site.streams) stream.isSilent = true;
    },

    async close() {
      dropStreams();
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}
