/** The parts of Lichess's API that the bot uses. */
import type { z } from 'zod';
import type { FoundAccount, Play, Work } from '../../shared/index.ts';
import {
  AccessToken,
  Challenge,
  ExportedGame,
  Ok,
  parseAnswer,
  ShownChallenge,
  User,
  Users,
} from './answers.ts';
import type { Logger } from './context.ts';
import {
  LichessError,
  Postponed,
  type Request,
  type Requests,
  readText,
  unreadable,
} from './requests.ts';

const NDJSON = 'application/x-ndjson';

export interface Terms {
  white: string;
  black: string;
  play: Play;
  name: string;
  expiresAt: number;
}

export function isRefusal(error: unknown, ...statuses: number[]): boolean {
  return error instanceof LichessError && statuses.includes(error.status ?? 0);
}

/** For a `catch`: a refusal with one of these statuses becomes null. */
export function nullIfRefused(...statuses: number[]): (error: unknown) => null {
  return (error) => {
    if (isRefusal(error, ...statuses)) return null;
    throw error;
  };
}

export class Lichess {
  readonly #requests: Requests;
  readonly #logger: Logger;
  #token: string | undefined;

  constructor(requests: Requests, logger: Logger, token: string | undefined) {
    this.#requests = requests;
    this.#logger = logger;
    this.#token = token;
  }

  get hasToken(): boolean {
    return this.#token !== undefined;
  }

  /** Those that do not exist are left out. */
  users(names: string[]): Promise<FoundAccount[]> {
    const path = '/api/users?profile=false';
    return this.#json(Users, { method: 'POST', path, body: names.join(',') });
  }

  async openChallenge(terms: Terms): Promise<{ link: string; url: string }> {
    const { white, black, play, name, expiresAt } = terms;
    const body = new URLSearchParams({
      users: `${white},${black}`,
      'clock.limit': String(play.minutes * 60),
      'clock.increment': String(play.increment),
      rated: String(play.rated),
      rules: 'noRematch,noGiveTime',
      name,
      expiresAt: String(expiresAt),
    });
    const request = { method: 'POST', path: '/api/challenge/open', body } as const;
    const { id, url } = await this.#json(Challenge, { ...request, token: this.#token }).catch(
      (error) => this.#dropTokenIfRefused(error),
    );
    const site = this.#requests.url;
    const isOnSite = url.startsWith(`${site}/`) && /^[!-~]+$/.test(url);
    return { link: id, url: isOnSite ? url : `${site}/${id}` };
  }

  /** Who has opened a challenge's link and is waiting there, if anyone. */
  async waitingAt(link: string): Promise<string | null> {
    const path = `/api/challenge/${link}/show`;
    const shown = await this.#json(ShownChallenge, { method: 'GET', path, token: this.#token });
    return shown.status === 'created' ? (shown.challenger?.id ?? null) : null;
  }

  async cancelChallenge(link: string): Promise<void> {
    const path = `/api/challenge/${link}/cancel`;
    await this.#text({ method: 'POST', path, token: this.#token });
  }

  openStream(id: string, links: string[], connection: AbortController): Promise<Response> {
    const request = { path: `/api/stream/games/${id}`, body: links.join(','), accept: NDJSON };
    const check = async (response: Response): Promise<Response> => {
      if (response.headers.get('Content-Type')?.startsWith('text/html')) throw unreadable();
      return response;
    };
    return this.#requests.send({ method: 'POST', ...request }, check, connection);
  }

  async addToStream(id: string, links: string[]): Promise<void> {
    const request = { path: `/api/stream/games/${id}/add`, body: links.join(',') };
    await this.#json(Ok, { method: 'POST', ...request });
  }

  /** Lichess holds back the last moves of a running game. Unless `isWhole`, some were unreadable. */
  async exportGames(links: string[]): Promise<{ games: ExportedGame[]; isWhole: boolean }> {
    const request = { path: '/api/games/export/_ids?clocks=true', body: links.join(',') };
    const text = await this.#text({ method: 'POST', accept: NDJSON, ...request });
    const lines = text.split('\n').filter((line) => line.trim());
    const games = lines.flatMap((line) => parseAnswer(ExportedGame, line) ?? []);
    if (games.length === 0 && lines.length > 0) throw unreadable();
    return { games, isWhole: games.length === lines.length };
  }

  async obtainToken(proof: Work['proofs'][number]): Promise<string> {
    const body = new URLSearchParams({
      grant_type: 'authorization_code',
      code: proof.code,
      code_verifier: proof.verifier,
      redirect_uri: proof.redirectUri,
      client_id: proof.clientId,
    });
    const answer = await this.#json(AccessToken, { method: 'POST', path: '/api/token', body });
    return answer.access_token;
  }

  ownerOf(token: string): Promise<FoundAccount> {
    return this.#json(User, { method: 'GET', path: '/api/account', token });
  }

  async revoke(token: string): Promise<void> {
    await this.#text({ method: 'DELETE', path: '/api/token', token }).catch(nullIfRefused(401));
  }

  /** A challenge needs no token, so a bad one must not stop the games. */
  #dropTokenIfRefused(error: unknown): never {
    if (!this.hasToken || !isRefusal(error, 401, 403)) throw error;
    this.#token = undefined;
    const advice = 'Make a new one, with the scopes challenge:read and challenge:write.';
    this.#logger.warn({}, `Lichess refuses LICHESS_TOKEN, so it is no longer used. ${advice}`);
    throw new Postponed();
  }

  #text(request: Request): Promise<string> {
    return this.#requests.send(request, readText);
  }

  async #json<Answer>(schema: z.ZodType<Answer>, request: Request): Promise<Answer> {
    const answer = parseAnswer(schema, await this.#text(request));
    if (answer === null) throw unreadable();
    return answer;
  }
}
