/**
 * Tells the server whatever its work shows that it does not know. So a report that fails needs no
 * queue: it is simply still due.
 */
import { ApiError, type Sighting, type WantedGame, type Work } from '../../shared/index.ts';
import { type Context, keepOnly, type Tournament } from './context.ts';
import type { Findings } from './findings.ts';
import { sightingOf } from './sightings.ts';
import { isSiteDown, type Witnesses } from './site-status.ts';

/** The work that the bot holds may be older than its last report. */
const REPEAT_MS = 3000;
const RETRY_MS = 500;

interface Report {
  /** A game, or the site. */
  subject: string;
  content: string;
  /** A player may take an absence back, so it is reported only once. */
  isOnce?: boolean;
  send(): Promise<unknown>;
}

export class Reports {
  readonly #context: Context;
  readonly #findings: Findings;
  readonly #witnesses: Witnesses;
  readonly #sent = new Map<string, { content: string; againAt: number }>();
  /** By tournament, so that none waits for another's. */
  readonly #sending = new Map<string, Promise<void>>();

  constructor(context: Context, findings: Findings, witnesses: Witnesses) {
    this.#context = context;
    this.#findings = findings;
    this.#witnesses = witnesses;
  }

  advance({ tournaments }: Work): void {
    keepOnly(
      this.#sent,
      tournaments.flatMap(({ id, games }) => [id, ...games.map(({ game }) => `${id}/${game}`)]),
    );
    for (const tournament of tournaments) {
      if (this.#sending.has(tournament.id)) continue;
      const due = this.#reportsFor(tournament).filter(({ subject, content }) => {
        const sent = this.#sent.get(subject);
        return sent?.content !== content || performance.now() >= sent.againAt;
      });
      if (due.length === 0) continue;
      const sending = this.#send(due).then(() => {
        this.#sending.delete(tournament.id);
        this.#context.wake();
      });
      this.#sending.set(tournament.id, sending);
    }
  }

  async idle(): Promise<void> {
    await Promise.all(this.#sending.values());
  }

  #reportsFor(tournament: Tournament): Report[] {
    const { server } = this.#context;
    const { id, games, siteDown } = tournament;
    const reports = games.flatMap((wanted): Report | [] => {
      const { game, absentAt } = wanted;
      const body = this.#sightingOf(tournament, wanted);
      if (!body) return [];
      const isOnce = body.state === 'absent';
      const content = JSON.stringify([body, isOnce && absentAt]);
      const send = (): Promise<unknown> => server.sendSighting({ id, game, body });
      return { subject: `${id}/${game}`, content, isOnce, send };
    });
    const down = this.#witnesses.turn.isHeld ? isSiteDown(tournament, this.#witnesses) : null;
    if (down === null || down === siteDown) return reports;
    const send = (): Promise<unknown> => server.setSiteStatus({ id, body: { down } });
    // It comes first, since the message that brings a player a link depends on it.
    return [{ subject: id, content: String(down), send }, ...reports];
  }

  #sightingOf(tournament: Tournament, wanted: WantedGame): Sighting | null {
    const { link } = wanted;
    if (link) return sightingOf({ ...wanted, link }, this.#findings.of(link));
    return this.#witnesses.challenges.madeFor(tournament, wanted)?.sighting ?? null;
  }

  async #send(reports: Report[]): Promise<void> {
    for (const { subject, content, isOnce, send } of reports) {
      let waitMs = isOnce ? Infinity : REPEAT_MS;
      try {
        await send();
      } catch (err) {
        const isRefused = err instanceof ApiError && err.status === 400;
        if (isRefused) this.#context.logger.error({ err }, "The server refuses the bot's report.");
        else waitMs = RETRY_MS;
      }
      this.#sent.set(subject, { content, againAt: performance.now() + waitMs });
    }
  }
}
