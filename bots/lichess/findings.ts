/** What Lichess has shown of each link. A bot that loses it finds it all out again. */
import { LRUCache } from 'lru-cache';
import type { ExportedGame, LichessGame } from './answers.ts';

const MAX_LINKS = 50_000;

/** Its times are those of the question, so that what it says was still true then. */
export interface Finding {
  game?: LichessGame;
  /** From the latest export. */
  progress?: { plies: number; lastMoveAt: number; at: number };
  /** When an export last had no game for the link. */
  missingAt?: number;
  /** The player who had opened the link, and was alone there. */
  waiting?: { account: string; at: number } | undefined;
}

export function hasEnded(game: LichessGame | undefined): boolean {
  return game !== undefined && game.status !== 'created' && game.status !== 'started';
}

export class Findings {
  readonly #byLink = new LRUCache<string, Finding>({ max: MAX_LINKS });

  of(link: string): Finding {
    return this.#byLink.get(link) ?? {};
  }

  hasBegun(link: string): boolean {
    return this.of(link).game !== undefined;
  }

  note(link: string, finding: Finding): void {
    this.#byLink.set(link, { ...this.of(link), ...finding });
  }

  /** An export may be older than the stream's last line, so an end is never taken back. */
  noteGame(game: LichessGame): void {
    if (!hasEnded(this.of(game.id).game)) this.note(game.id, { game });
  }

  noteExport({ moves, clocks: _, lastMoveAt, ...game }: ExportedGame, at: number): void {
    this.noteGame(game);
    this.note(game.id, { progress: { plies: moves.length, lastMoveAt, at } });
  }
}
