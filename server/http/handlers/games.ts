import { setImmediate } from 'node:timers/promises';
import { LIMITS } from '../../../shared/limits.ts';
import { PGN_TYPE, writeGame } from '../../files/pgn/write.ts';
import { Refusal } from '../../tournament/refusal.ts';
import { gameOnBoard, playerOf, roundOf } from '../../tournament/state.ts';
import type { Handlers } from './handler.ts';
import { fileName } from './views.ts';

const GAMES_PER_TURN = 20;

export const gameHandlers = {
  getGames: async ({ round }, { state, games }) => ({
    games: await games.shown(state, roundOf(state, round)),
  }),
  getFeed: ({ round }, { state, games }) => games.feed(state, roundOf(state, round)),
  sendMoves: ({ id, body }, { games }) => games.takeLichessMoves(id, body.games),

  async sendFeed({ id, round, body }, { games, response }) {
    const wait = await games.spendFeed(id);
    if (wait === 0) return games.takeFeed(id, round, body);
    response.set('Retry-After', String(wait));
    const limit = `A tournament takes ${LIMITS.feedsPerMinute} feeds a minute`;
    throw new Refusal('rate-limited', `${limit}. Try again in ${wait} s.`);
  },

  async exportPgn({ query: { round: number, board, player } }, { state, games, response }) {
    if (board && !number) throw new Refusal('invalid', 'Give the round of that board too.');
    const person = player === undefined ? undefined : playerOf(state, player);
    const texts: string[] = [];
    for (const round of number ? [roundOf(state, number)] : state.rounds) {
      const wanted = (board ? [gameOnBoard(round, board)] : round.games).filter(
        ({ white, black }) => !player || white === player || black === player,
      );
      for (const shown of await games.shown(state, round, wanted)) {
        texts.push(writeGame(state, round, gameOnBoard(round, shown.board), shown));
        if (texts.length % GAMES_PER_TURN === 0) await setImmediate();
      }
      await setImmediate();
    }
    const parts = [state, person].map((it) => it && fileName(it));
    const name = [...parts, number && `round-${number}`, board && `board-${board}`].filter(Boolean);
    response.attachment(`${name.join('-')}.pgn`).type(PGN_TYPE);
    return texts.join('');
  },
} satisfies Partial<Handlers>;
