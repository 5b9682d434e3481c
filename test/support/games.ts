/** Feeds of games, and sockets that watch them. */
import { io } from 'socket.io-client';
import { onTestFinished, vi } from 'vitest';
import type { Round } from '../../shared/index.ts';
import type { eventAt } from './event.ts';
import { pgn } from './pgn.ts';

export const eventually = <T>(check: () => T | Promise<T>) =>
  vi.waitFor(check, { timeout: 20_000, interval: 5 });

export { pgn };

/** For a round of a tournament made by `newEvent`. */
export function feedOf(
  { id, api }: Pick<ReturnType<typeof eventAt>, 'id' | 'api'>,
  { round, boards }: Round,
) {
  const nameOf = (player: string) => player.replace('p', 'Player ');
  const names = (board: number) => {
    const { white, black } = boards[board - 1];
    return { White: nameOf(white), Black: nameOf(black) };
  };
  const game = (board: number, movetext: string, tags = {}) =>
    pgn({ ...names(board), ...tags }, movetext);
  const send = (...texts: string[]) => api.sendFeed({ id, round, body: texts.join('') });
  const games = async () => (await api.getGames({ id, round })).games;
  return {
    names,
    game,
    send,
    games,
    play: (board: number, movetext: string) => send(game(board, movetext)),
    report: () => api.getFeed({ id, round }),
    /** By board, each game's moves in one string. */
    moves: async () =>
      Object.fromEntries((await games()).map(({ board, moves }) => [board, moves.join(' ')])),
  };
}

/** A bare socket that notes every event. */
export function listen(url: string) {
  const socket = io(url, { transports: ['websocket'], forceNew: true, reconnectionDelay: 10 });
  const events: [string, any][] = [];
  socket.onAny((name, value) => events.push([name, value]));
  onTestFinished(() => void socket.disconnect());
  const heard = (event: string) => events.filter(([name]) => name === event).map(([, it]) => it);
  return { socket, heard, watch: (request: unknown) => socket.emitWithAck('watchGames', request) };
}
