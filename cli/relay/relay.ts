/** Sends a folder's games to a tournament for as long as it runs. */
import { setTimeout as sleep } from 'node:timers/promises';
import { plainText } from '../../engine/plain-text.ts';
import {
  type Api,
  ApiError,
  counted,
  type Feed,
  LIMITS,
  type Snapshot,
} from '../../shared/index.ts';
import { CliError } from '../errors.ts';
import { Folder, type PgnFile } from './folder.ts';

export interface RelayOptions {
  api: Api;
  id: string;
  folder: string;
  /** Only this round's folder is sent, and files outside a round's folder go to this round. */
  round?: number;
  /** Each line is plain text. */
  say(line: string): void;
  signal?: AbortSignal;
  timing?: typeof TIMING;
}

/** A server that restarts has lost the moves in play, so everything is sent again and again. */
const TIMING = { lookMs: 1000, resendMs: 30_000 };
const ANSWER_MS = 60_000;
const FILES_PER_FEED = 200;

export class Relay {
  readonly #options: RelayOptions;
  readonly #folder: Folder;
  /** By path, what the server last had, and for which round. */
  readonly #sent = new Map<string, { text: string; round: number }>();
  readonly #said = new Set<string>();
  #isAway = false;

  constructor(options: RelayOptions) {
    this.#options = options;
    this.#folder = new Folder(options.folder);
  }

  /** It ends when the signal says so, and fails only if trying again can't help. */
  async run(): Promise<void> {
    const { signal, timing = TIMING } = this.#options;
    for (let resendAt = 0; !signal?.aborted; ) {
      try {
        const sendsAll = this.#isAway || performance.now() >= resendAt;
        if (sendsAll) {
          await this.#begin();
          resendAt = performance.now() + timing.resendMs;
        }
        await this.#sendChanges(sendsAll);
      } catch (error) {
        this.#endure(error);
      }
      await sleep(timing.lookMs, undefined, { signal }).catch(() => {});
    }
  }

  async #begin(): Promise<void> {
    const { api, id, folder, say } = this.#options;
    const { role } = await api.getMe({ id, signal: AbortSignal.timeout(ANSWER_MS) });
    if (role === 'player') throw new CliError("That is a player's token. Give the desk's link.");
    const { name } = await this.#snapshot();
    if (this.#isAway) say('The server answers again.');
    this.#isAway = false;
    this.#sayOnce(`Sending the games in ${folder} to ${name}. Press Ctrl+C to stop.`);
  }

  async #sendChanges(afresh: boolean): Promise<void> {
    const { folder, round: chosen } = this.#options;
    const files = await this.#folder.read(afresh).catch(() => null);
    if (!files) return this.#sayOnce(`${folder} can't be read. Waiting for it.`);
    if (files.length === 0) this.#sayOnce('There is no PGN file yet. Waiting for one.');
    const byRound = new Map<number, PgnFile[]>();
    let inPlay: number | undefined;
    for (const file of files) {
      const sent = this.#sent.get(file.path);
      const sentTo = sent?.text === file.text ? sent.round : undefined;
      if (sentTo && !afresh) continue;
      // A file that has not changed stays with its round when the next one begins.
      let round = file.round ?? chosen ?? sentTo ?? inPlay;
      round ??= inPlay = Math.max((await this.#snapshot()).rounds.length, 1);
      if (chosen && round !== chosen) continue;
      byRound.set(round, [...(byRound.get(round) ?? []), file]);
    }
    // The round in play goes first.
    for (const [round, changed] of [...byRound].sort(([a], [b]) => b - a)) {
      for (const part of inFeeds(changed)) await this.#send(round, part);
    }
  }

  async #send(round: number, files: PgnFile[]): Promise<void> {
    const { api, id } = this.#options;
    const body = files.map(({ text }) => `${text}\n\n`).join('');
    try {
      const feed = await api.sendFeed({ id, round, body, signal: AbortSignal.timeout(ANSWER_MS) });
      for (const line of linesOf(feed)) this.#sayOnce(`Round ${round}${line}`);
    } catch (error) {
      if (!(error instanceof ApiError) || ![404, 413, 422].includes(error.status)) throw error;
      this.#sayOnce(`Round ${round} is not sent for now. ${error.message}`);
    }
    for (const { path, text } of files) this.#sent.set(path, { text, round });
  }

  #snapshot(): Promise<Snapshot> {
    const { api, id } = this.#options;
    return api.getTournament({ id, signal: AbortSignal.timeout(ANSWER_MS) });
  }

  #endure(error: unknown): void {
    const isTimeout = error instanceof DOMException && error.name === 'TimeoutError';
    if (!isTimeout && !(error instanceof ApiError)) throw error;
    if (error instanceof ApiError && error.code !== 'unreachable' && error.status < 500) {
      if (error.status !== 429) throw new CliError(plainText(error.message));
      this.#sayOnce('The server takes no more feeds for the moment. Trying again.');
      return;
    }
    if (!this.#isAway) this.#options.say("The server doesn't answer. Trying again until it does.");
    this.#isAway = true;
  }

  #sayOnce(line: string): void {
    if (!this.#said.has(line)) this.#options.say(plainText(line));
    this.#said.add(line);
  }
}

/** In lots that are within a feed's limits. */
function inFeeds(files: PgnFile[]): PgnFile[][] {
  const feeds: PgnFile[][] = [];
  let bytes = Infinity;
  for (const file of files) {
    const size = Buffer.byteLength(file.text) + 2;
    if (bytes + size > LIMITS.feedBytes || feeds[feeds.length - 1].length === FILES_PER_FEED) {
      feeds.push([]);
      bytes = 0;
    }
    feeds[feeds.length - 1].push(file);
    bytes += size;
  }
  return feeds;
}

function linesOf({ games, unmatched }: Feed): string[] {
  return [
    `: ${counted(games.length, 'board')} matched.`,
    ...games.flatMap(({ board, problem }) => (problem ? `, board ${board}: ${problem}` : [])),
    ...unmatched.map(
      ({ white, black, reason }) => `, ${white || '?'} – ${black || '?'}: ${reason}`,
    ),
  ];
}
