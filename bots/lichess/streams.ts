import { randomUUID } from 'node:crypto';
import type { Work } from '../../shared/index.ts';
import { parseAnswer, StreamedGame } from './answers.ts';
import { Backoff } from './clock.ts';
import { type Context, linkedGames, type Tournament } from './context.ts';
import { type Findings, hasEnded } from './findings.ts';
import { isRefusal, type Lichess } from './lichess.ts';
import type { Job, Task } from './queue.ts';
import { linesIn } from './requests.ts';

const IDS_A_REQUEST = 500;
const IDS_A_STREAM = 1000;
/** Lichess allows four, and may for a while go on counting one that has dropped. */
const MAX_STREAMS = 3;
/** Lichess sends a blank line after 50. */
const SILENCE_SECONDS = 65;
const STEADY_SECONDS = 10;

interface Stream {
  id: string;
  links: Set<string>;
  connection: AbortController;
}

/** Hears of each start and finish. A new stream begins with the games that exist, so none is lost. */
export class Streams implements Task {
  readonly backoff: Backoff;
  readonly maxWaitSeconds = 2;
  readonly #context: Context;
  readonly #lichess: Lichess;
  readonly #findings: Findings;
  readonly #open = new Set<Stream>();
  /** Counts the streams that opened, but did not last. */
  readonly #drops: Backoff;

  constructor(context: Context, lichess: Lichess, findings: Findings) {
    this.backoff = new Backoff(context.clock);
    this.#drops = new Backoff(context.clock);
    this.#context = context;
    this.#lichess = lichess;
    this.#findings = findings;
  }

  get isFailing(): boolean {
    return this.backoff.isPersistent || this.#drops.isPersistent;
  }

  isWatched(link: string): boolean {
    return [...this.#open].some(({ links }) => links.has(link));
  }

  /** The links whose start or finish would now go unheard. */
  unwatchedIn(tournament: Tournament): string[] {
    return this.#awaitedIn(tournament).filter((link) => !this.isWatched(link));
  }

  next({ tournaments }: Work): Job | null {
    const links = tournaments.flatMap((it) => this.unwatchedIn(it)).slice(0, IDS_A_REQUEST);
    // Failures to watch earlier links say nothing about the next.
    if (links.length === 0) this.backoff.reset();
    if (links.length === 0 || this.#drops.isWaiting) return null;
    const roomy = [...this.#open].find((stream) => stream.links.size < IDS_A_STREAM);
    if (roomy) return () => this.#add(roomy, links.slice(0, IDS_A_STREAM - roomy.links.size));
    if (this.#open.size < MAX_STREAMS) return () => this.#openWith(links);
    // No id can be taken off a stream, so one that is half spent makes way for a new one.
    const awaited = tournaments.flatMap((it) => this.#awaitedIn(it));
    const spent = [...this.#open].find(
      (stream) => awaited.filter((link) => stream.links.has(link)).length < IDS_A_STREAM / 2,
    );
    return spent ? async () => this.#close(spent) : null;
  }

  /** With no work, that is all of them. */
  closeUnneeded(tournaments: Tournament[]): void {
    const links = tournaments.flatMap((it) => linkedGames(it).map(({ link }) => link));
    for (const stream of this.#open) {
      if (!links.some((link) => stream.links.has(link))) this.#close(stream);
    }
  }

  #awaitedIn(tournament: Tournament): string[] {
    return linkedGames(tournament)
      .filter(({ status, link }) => status !== 'ended' && !hasEnded(this.#findings.of(link).game))
      .map(({ link }) => link);
  }

  async #openWith(links: string[]): Promise<void> {
    // Whoever knows a stream's id can add to it.
    const id = `upfloat-${randomUUID()}`;
    const stream = { id, links: new Set(links), connection: new AbortController() };
    const response = await this.#lichess.openStream(id, links, stream.connection);
    this.#open.add(stream);
    void this.#listen(stream, response);
  }

  async #add(stream: Stream, links: string[]): Promise<void> {
    try {
      await this.#lichess.addToStream(stream.id, links);
      for (const link of links) stream.links.add(link);
    } catch (error) {
      if (!isRefusal(error, 400, 404)) throw error;
      this.#lose(stream);
    }
  }

  async #listen(stream: Stream, response: Response): Promise<void> {
    const { clock, wake } = this.#context;
    const silence = setTimeout(() => this.#lose(stream), clock.ms(SILENCE_SECONDS));
    const steady = setTimeout(() => this.#drops.reset(), clock.ms(STEADY_SECONDS));
    try {
      for await (const line of linesIn(response)) {
        silence.refresh();
        // A line that can't be read is left to the export, which tells the same news.
        const game = parseAnswer(StreamedGame, line);
        if (game) this.#findings.noteGame(game);
        wake();
      }
    } catch {
      // However it ends, it is opened again.
    }
    clearTimeout(silence);
    clearTimeout(steady);
    this.#lose(stream);
    wake();
  }

  #lose(stream: Stream): void {
    if (!stream.connection.signal.aborted) this.#drops.fail();
    this.#close(stream);
  }

  #close(stream: Stream): void {
    this.#open.delete(stream);
    stream.connection.abort();
  }
}
