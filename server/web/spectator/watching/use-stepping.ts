import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Game } from '../../../../shared/index.ts';
import { type Position, START } from '../../games/position.ts';
import { commonPlies, latestPosition, replay } from '../../games/replay.ts';

export interface Stepping {
  /** The half-moves on the board. */
  ply: number;
  last: number;
  position: Position;
  /** Going to the last move, or past it, follows the game again. */
  goTo(ply: number): void;
}

/**
 * The reader's place in a game. It is kept as the moves that lead there, so that a correction
 * takes them back to the last of those that still stands.
 */
export function useStepping(game: Game | undefined): Stepping {
  const moves = game?.moves ?? [];
  const [line, setLine] = useState<string[] | null>(null);
  const positions = useRef<Position[]>([]);
  const last = moves.length;
  const ply = line ? commonPlies(line, moves) : last;
  const goTo = (target: number): void =>
    setLine(target >= last ? null : moves.slice(0, Math.max(0, target)));
  useLayoutEffect(() => {
    if (line && (ply < line.length || ply === last)) goTo(ply);
  });

  if (ply === last) return { ply, last, goTo, position: latestPosition(game) };
  positions.current = replay(moves, positions.current);
  return { ply, last, goTo, position: positions.current[ply - 1] ?? START };
}
