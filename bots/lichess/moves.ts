import type { Input } from '../../shared/index.ts';
import type { ExportedGame } from './answers.ts';
import { type Context, keepOnly, type LinkedGame } from './context.ts';
import { hasEnded } from './findings.ts';

/** A server that has restarted has forgotten the moves of games in play. */
const REPEAT_SECONDS = 30;
/** An export may lag behind the stream. After this many, Lichess has no more to give. */
const TRIES_FOR_LAST_MOVES = 3;

type SeenGame = Input<'sendMoves'>['body']['games'][number];

interface Fetched {
  tournament: string;
  game: LinkedGame;
  exported: ExportedGame | undefined;
}

/** Tells the server the moves that it does not have. */
export class Moves {
  readonly #context: Context;
  readonly #sent = new Map<string, { game: SeenGame; at: number }>();
  readonly #tries = new Map<string, number>();

  constructor(context: Context) {
    this.#context = context;
  }

  keepOnly(links: string[]): void {
    keepOnly(this.#sent, links);
    keepOnly(this.#tries, links);
  }

  /** Whether its last moves have just been sent. */
  areComplete(link: string): boolean {
    const sent = this.#sent.get(link);
    return sent?.game.ended === true && this.#context.clock.since(sent.at) < REPEAT_SECONDS;
  }

  async send(fetched: Fetched[]): Promise<void> {
    const { server, clock } = this.#context;
    const deliveries = [...new Set(fetched.map(({ tournament }) => tournament))].map(async (id) => {
      const games = fetched.flatMap((it) => (it.tournament === id && this.#newsOf(it)) || []);
      if (games.length > 0) await server.sendMoves({ id, body: { games } });
      for (const game of games) this.#sent.set(game.link, { game, at: clock.now });
    });
    await Promise.all(deliveries);
  }

  #newsOf({ game: { game, link, status }, exported }: Fetched): SeenGame | null {
    // The server has not yet agreed that this is the board's game.
    if (status === 'waiting') return null;
    const sent = this.#sent.get(link);
    const tries = status === 'ended' ? (this.#tries.get(link) ?? 0) + 1 : 0;
    this.#tries.set(link, tries);
    const ended = status === 'ended' && (hasEnded(exported) || tries >= TRIES_FOR_LAST_MOVES);
    if (!exported && !ended) return null;
    const { moves, clocks } = exported ?? sent?.game ?? { moves: [], clocks: [] };
    const news = { game, link, moves, clocks, ended };
    const isKnown =
      this.#context.clock.since(sent?.at) < REPEAT_SECONDS &&
      JSON.stringify(sent?.game) === JSON.stringify(news);
    return isKnown ? null : news;
  }
}
