import type { Board, Colour } from '../../../../shared/index.ts';
import type { Following } from '../following.tsx';

/** The side from which a game is first shown: a followed player's, and else White's. */
export function followedSide({ white, black }: Board, { players }: Following): Colour {
  return players.includes(black) && !players.includes(white) ? 'black' : 'white';
}
