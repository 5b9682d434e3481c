import type * as Wire from '../../shared/types.ts';
import type { GameId } from '../tournament/log/values.ts';
import type { Game, Round } from '../tournament/state.ts';
import { isSameLine } from './stages.ts';

/** Who is told what changes. A game is compared with what was on its board before. */
export interface Audience {
  game(round: number, board: number, before: Wire.Game | null, after: Wire.Game | null): void;
  /** The boards that have a game, or what the feed offers. */
  boards(round: number, boards: number[]): void;
  /** The rounds that have moves. */
  rounds(rounds: number[]): void;
}

/** A tournament's games as they were last shown, from which follows what to push. */
export class ShownGames {
  readonly #audience: Audience;
  /** By round, then by board. */
  readonly #games = new Map<number, Map<number, Wire.Game>>();
  #roundsWithMoves: number[] = [];

  constructor(audience: Audience) {
    this.#audience = audience;
  }

  get roundsWithMoves(): number[] {
    return this.#roundsWithMoves;
  }

  gamesOf(round: number): Wire.Game[] {
    return [...(this.#games.get(round)?.values() ?? [])].sort((a, b) => a.board - b.board);
  }

  /** Brings the boards of `games` up to date, and empties those that the rounds no longer have. */
  show(rounds: Round[], games: Set<GameId>, viewOf: (game: Game) => Wire.Game | null): void {
    const numbers = new Set([...this.#games.keys(), ...rounds.map(({ number }) => number)]);
    for (const number of numbers) {
      const round = rounds.at(number - 1);
      const views = new Map<number, Wire.Game | null>();
      for (const board of this.#games.get(number)?.keys() ?? []) {
        if (board > (round?.games.length ?? 0)) views.set(board, null);
      }
      for (const id of games) {
        const board = round?.boardByGame.get(id);
        if (round && board) views.set(board, viewOf(round.games[board - 1]));
      }
      this.#showRound(number, views);
    }
    const withMoves = [...this.#games].filter(([, shown]) => hasMoves(shown));
    const roundsWithMoves = withMoves.map(([number]) => number).sort((a, b) => a - b);
    if (roundsWithMoves.join() === this.#roundsWithMoves.join()) return;
    this.#roundsWithMoves = roundsWithMoves;
    this.#audience.rounds(roundsWithMoves);
  }

  tellBoards(round: number): void {
    const boards = this.gamesOf(round).map(({ board }) => board);
    this.#audience.boards(round, boards);
  }

  #showRound(round: number, views: Map<number, Wire.Game | null>): void {
    const shown = this.#games.get(round) ?? new Map<number, Wire.Game>();
    this.#games.set(round, shown);
    let hasOtherBoards = false;
    for (const [board, after] of views) {
      const before = shown.get(board) ?? null;
      if (!before || !after ? before === after : isSameGame(before, after)) continue;
      if (after) shown.set(board, after);
      else shown.delete(board);
      hasOtherBoards ||= !before || !after;
      this.#audience.game(round, board, before, after);
    }
    if (hasOtherBoards) this.tellBoards(round);
  }
}

function isSameGame(one: Wire.Game, other: Wire.Game): boolean {
  return one.url === other.url && isSameLine(one, other);
}

function hasMoves(games: Map<number, Wire.Game>): boolean {
  for (const { moves } of games.values()) if (moves.length > 0) return true;
  return false;
}
