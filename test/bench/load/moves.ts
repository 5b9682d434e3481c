import { setTimeout as sleep } from 'node:timers/promises';
import { io } from 'socket.io-client';
import { playGame } from '../../../bots/practice/played-game.ts';
import { seededRandom } from '../../../bots/practice/random.ts';
import type { Move } from '../../../shared/index.ts';
import { pgn } from '../../support/pgn.ts';
import { median, report, reportRatio } from './report.ts';
import { type Cleanup, createTournament, startBare, startUpfloat } from './servers.ts';
import { startWatchers } from './watchers.ts';

const BOARDS = 100;
const WATCHERS = 2000;
const PLIES = 60;
const WARM_UPS = 19;
const SAMPLES = 81;

/**
 * A round on electronic boards, all of them watched by everyone. Each sample is one more move on
 * the next board, sent as a relay sends it: that game's whole PGN, with its clocks.
 */
export async function moves(cleanup: Cleanup, onRedis: boolean): Promise<void> {
  const [ours, bare] = [await startUpfloat(cleanup, onRedis), await startBare(cleanup)];
  const id = await createTournament(ours.api, 2 * BOARDS);
  const { players, rounds } = await ours.api.getTournament({ id });
  const nameOf = (player: string) => players.find((it) => it.id === player)?.name ?? '';
  const games: ((movesHeld: number) => string)[] = [];
  for (const { board, white, black } of rounds[0].boards) {
    const { moves } = await playGame('1/2-1/2', PLIES, seededRandom(board));
    const tags = { Round: `1.${board}`, White: nameOf(white), Black: nameOf(black) };
    const words = moves.map(wordsOf);
    games.push((movesHeld) =>
      pgn(tags, [...words.slice(0, words.length - movesHeld), '*'].join(' ')),
    );
  }
  const send = (body: string) => ours.api.sendFeed({ id, round: 1, body });
  await send(games.map((game) => game(1)).join(''));

  const groups = [startWatchers(ours.url, id, { round: 1 }), startWatchers(bare.url, id)];
  cleanup.push(...groups.map(({ close }) => close));
  for (const watchers of groups) await watchers.run('growTo', WATCHERS);
  const witness = io(ours.url, { transports: ['websocket'] });
  cleanup.push(() => witness.disconnect());
  await witness.emitWithAck('watchGames', { tournament: id, round: 1 });

  const times: number[][] = [[], []];
  const sizes: number[] = [];
  for (const game of games.slice(0, WARM_UPS + SAMPLES)) {
    const heard = new Promise<Move>((resolve) => witness.once('move', resolve));
    times[0].push(await groups[0].timeToLast(() => send(game(0))));
    const body = JSON.stringify(await heard);
    sizes.push(Buffer.byteLength(`42["move",${body}]`));
    await sleep(50);
    const broadcast = async () => (await fetch(`${bare.url}/move`, { method: 'PUT', body })).text();
    times[1].push(await groups[1].timeToLast(broadcast));
    await sleep(50);
  }
  const medians = times.map((taken) => median(taken.slice(WARM_UPS)));
  reportRatio(
    `A move on one of ${BOARDS} boards to the last of ${WATCHERS} watchers`,
    medians,
    'ms',
    1.5,
  );
  const largest = Math.max(...sizes);
  report("One move's message", `at most ${largest} bytes (under 200)`, largest < 200);
}

/** As LiveChess writes a move. */
function wordsOf(move: string, ply: number): string {
  const clock = new Date((5400 - 37 * ply) * 1000).toISOString().slice(11, 19);
  return `${ply % 2 === 0 ? `${ply / 2 + 1}. ` : ''}${move} {[%clk ${clock}]} {[%emt 00:01:14]}`;
}
