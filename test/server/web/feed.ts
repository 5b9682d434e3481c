import { formatDuration } from '../../../server/web/common/formatting.ts';
import { pgn } from '../../support/games.ts';
import type { Event } from './event.ts';

/** Morphy against the Duke of Brunswick and Count Isouard, Paris 1858. */
export const OPERA_GAME = `e4 e5 Nf3 d6 d4 Bg4 dxe5 Bxf3 Qxf3 dxe5 Bc4 Nf6 Qb3 Qe7 Nc3 c6 Bg5 b5
  Nxb5 cxb5 Bxb5+ Nbd7 O-O-O Rd8 Rxd7 Rxd7 Rd1 Qe6 Bxd7+ Nxd7 Qb8+ Nxb8 Rd8#`.split(/\s+/);

/** Sends a round's games, by board. The clocks start at 90 minutes, and each move takes one. */
export async function sendGames(event: Event, round: number, games: Record<number, string[]>) {
  const { players, rounds } = await event.snapshot();
  const nameOf = (id: string) =>
    players.find((player) => player.id === id)?.name.replace(/["\\]/g, '\\$&') as string;
  const texts = Object.entries(games).map(([board, moves]) => {
    const { white, black } = rounds[round - 1].boards[Number(board) - 1];
    const tags = { Board: board, White: nameOf(white), Black: nameOf(black), Result: '*' };
    const played = moves.map((san, index) => {
      const move = Math.floor(index / 2) + 1;
      const clock = formatDuration((90 - move) * 60_000);
      return `${index % 2 === 0 ? `${move}. ` : ''}${san} {[%clk ${clock}]}`;
    });
    return pgn(tags, `${played.join(' ')} *`);
  });
  return event.api.sendFeed({ id: event.id, round, body: texts.join('') });
}

/** The first `plies` of one game, on each of the first `boards`. */
export function onEveryBoard(boards: number, plies: number) {
  return Object.fromEntries(
    Array.from({ length: boards }, (_, index) => [index + 1, OPERA_GAME.slice(0, plies)]),
  );
}
