import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../../shared/index.ts';
import { leap, useClock } from '../../support/clock.ts';
import { newEvent, refusal } from '../../support/event.ts';
import { feedOf, pgn } from '../../support/games.ts';
import { useTestServer } from '../../support/suite-server.ts';

const server = useTestServer();

async function start(players = 8) {
  const event = await newEvent(server, players);
  const round = await event.api.pairRound({ id: event.id, round: 1 });
  return { ...event, ...feedOf(event, round), round };
}

/** Boards 1 to 3 have these players, White first. */
async function startWith(...players: (string | [name: string, fideId: string])[]) {
  const event = await newEvent(server, 0);
  const { id, api } = event;
  for (const [name, fideId] of players.map((it) => [it].flat())) {
    await api.addPlayer({ id, body: { name, fideId } });
  }
  const boards = [1, 3, 5].map((first) => ({ white: `p${first}`, black: `p${first + 1}` }));
  await api.saveDraft({ id, round: 1, body: { boards, bye: null } });
  const round = await api.publishDraft({ id, round: 1, body: { override: 'For the test' } });
  return { ...event, ...feedOf(event, round) };
}

describe('a feed', () => {
  it('shows its moves, offers its result, and leaves the log alone', async () => {
    const { play, games, report, snapshot } = await start();
    const before = await snapshot();
    const answer = await play(2, '1. e4 {[%clk 1:30:00]} e5 2. Ngf3 {[%clk 1:29:58.5]} 1-0');
    expect(answer.games).toEqual([{ board: 2, plies: 3, result: '1-0', problem: null }]);
    expect(await report()).toEqual({ ...answer, receivedAt: expect.any(Number), unmatched: [] });
    expect(await games()).toEqual([
      {
        board: 2,
        url: null,
        moves: ['e4', 'e5', 'Nf3'],
        clocks: [5400, null, 5398.5],
        fen: 'rnbqkbnr/pppp1ppp/8/4p3/4P3/5N2/PPPP1PPP/RNBQKB1R b KQkq - 1 2',
        lastMove: 'g1f3',
        movedAt: expect.any(Number),
      },
    ]);
    expect(await snapshot()).toEqual(before);
  });

  it('replaces the games that it holds, and no others', async () => {
    const { play, moves } = await start();
    await play(1, '1. e4 e5 2. Nf3 *');
    await play(2, '1. d4 *');
    await play(1, '1. e4 c5 *');
    expect(await moves()).toEqual({ 1: 'e4 c5', 2: 'd4' });
    await play(2, '*');
    expect(await moves()).toEqual({ 1: 'e4 c5' });
  });

  it('lets a fault spoil only its own game', async () => {
    const { send, game, moves } = await start(16);
    const { games, unmatched } = await send(
      game(1, '1. e4 e5 2. Ke3 Nc6 *'),
      game(2, '1. d4 d5 {[%clk 0:1'),
      pgn({ White: 'Nobody', Black: 'No one' }, '1. e4 *'),
      game(3, '1. c4 c5 2. N'),
      game(4, '1. e4 -- 2. d4 *'),
      game(5, '1. e4 *', { SetUp: 1, FEN: '4k3/8/8/8/8/8/4P3/4K3 w - - 0 1' }),
      game(6, `1. e4 {${'x'.repeat(LIMITS.gameBytes)}} *`),
      game(7, '1. f3 e5 2. g4 Qh4# 1/2-1/2'),
      game(8, '1. b3 what 2. Bb2 *'),
      '[Event "Test"]\n[White "Pla',
    );
    expect(await moves()).toEqual({
      1: 'e4 e5',
      2: 'd4 d5',
      3: 'c4 c5',
      4: 'e4',
      7: 'f3 e5 g4 Qh4#',
      8: 'b3',
    });
    expect(games.map(({ problem }) => problem)).toEqual([
      'The moves stop at "2. Ke3", which is not legal. Correct the game in the feed.',
      expect.stringContaining('cut off'),
      expect.stringContaining('cut off'),
      expect.stringContaining('not legal'),
      expect.stringContaining('usual position'),
      expect.stringContaining('64 KiB'),
      'Black gave checkmate, but the feed says ½–½. Check the result.',
      expect.stringContaining('"1... what", which is not a move'),
    ]);
    expect(unmatched.map(({ reason }) => reason)).toEqual([
      expect.stringContaining('cut off'),
      expect.stringContaining('nobody in the tournament is called "Nobody" or "No one"'),
    ]);
    expect((await send(game(1, '1. e4 *'))).unmatched).toHaveLength(1);
  });

  it('takes no moves from a finished game for a copy that is cut off', async () => {
    const { play, moves } = await start();
    await play(1, '1. e4 e5 2. Nf3 Nc6 1-0');
    await play(1, '1. e4 e5 2. N');
    expect(await moves()).toEqual({ 1: 'e4 e5 Nf3 Nc6' });
  });

  it('drops the move that only signals the result', async () => {
    const { play } = await start();
    const timed = ['1. d4', 'a6', '2. Kd2', 'a5', '3. Kd3', 'a4'].map(
      (it) => `${it} {[%clk 0:10:00]}`,
    );
    const read = async (end: string, opening = timed.join(' ')) => {
      const [{ plies, problem }] = (await play(1, `${opening} ${end}`)).games;
      return [plies, problem];
    };
    expect(await read('4. Ke4 *')).toEqual([7, null]);
    expect(await read('4. Ke4 1-0')).toEqual([6, null]);
    expect(await read('4. Ke4 Kd5 1-0')).toEqual([6, null]);
    expect(await read('4. Ke4 1/2-1/2')).toEqual([6, null]);
    expect(await read('4. Ke4 0-1')).toEqual([7, null]);
    expect(await read('4. Ke4 {[%clk 0:09:00]} 1-0')).toEqual([7, null]);
    expect(await read('4. Ke4 1-0', '1. d4 a6 2. Kd2 a5 3. Kd3 a4')).toEqual([7, null]);
    expect(await read('2. Ke5 0-1', '1. d4 a6')).toEqual([2, null]);
  });

  it('has limits, and says which was met', async () => {
    const { id, api, send, game, play, moves } = await start();
    const problems = await Promise.all([
      refusal(send(' '.repeat(LIMITS.feedBytes + 1))),
      refusal(send(game(1, '1. e4 *').repeat(LIMITS.feedGames + 1))),
      refusal(send('Name,Rating')),
      refusal(api.sendFeed({ id, round: 2, body: game(1, '*') })),
    ]);
    expect(problems.map(({ status, detail }) => [status, detail])).toEqual([
      [413, expect.stringContaining('4 MiB')],
      [413, expect.stringContaining('1000 games')],
      [422, expect.stringContaining('no game')],
      [404, 'Round 2 has not been published.'],
    ]);
    expect(await moves()).toEqual({});
    const { games } = await play(1, `${'Nf3 Nf6 Ng1 Ng8 '.repeat(260)}*`);
    expect(games[0]).toMatchObject({ plies: 1000, problem: expect.stringContaining('first 1000') });
  });
});

describe('matching', () => {
  const PLAYERS: Parameters<typeof startWith> = [
    ['Erigaisi, Arjun', '35009192'],
    ['Moss, Mark', '1500'],
    'Łukasz Żółć',
    'Иванов, Пётр',
    'Moss, Maria',
    "O'Neil, Jo Ann",
  ];

  it('goes by ids, then names, then the number of the board', async () => {
    const { send, moves } = await startWith(...PLAYERS);
    const boardOf = async (tags: object) => {
      const move = `${'abcdefgh'[count % 8]}${3 + Math.floor(count++ / 8)}`;
      const { games } = await send(pgn({ ...tags }, `1. ${move} *`));
      const [board] = Object.entries(await moves()).find(([, it]) => it === move) ?? [];
      const problem = games.find((it) => it.board === Number(board))?.problem;
      return board ? `${board}${problem?.includes('board number only') ? '?' : ''}` : null;
    };
    let count = 0;
    const ids = { WhiteFideId: 35009192, BlackFideId: 1500 };
    expect(await boardOf({ White: 'Moss, Maria', Black: 'ONeil', ...ids, Board: 3 })).toBe('1');
    expect(await boardOf({ White: 'Arjun Erigaisi', Black: 'Moss, M', Board: 2 })).toBe('1');
    expect(await boardOf({ White: 'Moss, M', Black: 'Oneil J.', WhiteFideId: 0 })).toBe('3');
    expect(await boardOf({ White: 'ZOLC LUKASZ', Black: 'Пётр Иванов' })).toBe('2');
    expect(await boardOf({ White: 'unknown', Black: '?', Round: '1.2' })).toBe('2?');
    expect(await boardOf({ White: 'Zolc', Black: 'Ivanov', Board: 2, Round: '1.3' })).toBe('2?');
    expect(await boardOf({ White: 'Erigaisi', Black: 'Ivanov', Board: 2 })).toBe(null);
    expect(await boardOf({ White: 'Zolc', Black: 'Ivanov' })).toBe(null);
    expect(await boardOf({ White: '?', Black: '?', Round: '2.2' })).toBe(null);
    expect(await boardOf({ White: '?', Black: '?', Board: 4 })).toBe(null);
  });

  it('reads names in a code page, or after a byte order mark', async () => {
    const { id, api, moves } = await startWith(...PLAYERS);
    for (const [index, encoding] of ['windows-1251', 'utf-16', 'utf-8'].entries()) {
      const text = pgn({ White: 'Zolc', Black: 'Иванов, Пётр' }, `1. ${'abc'[index]}4 *`);
      const body = iconv.encode(text, encoding, { addBOM: true });
      await api.sendFeed({ id, round: 1, body });
      expect(await moves()).toEqual({ 2: `${'abc'[index]}4` });
    }
  });

  it('gives a board to the stronger match, in one feed or in two', async () => {
    const { send, game, moves } = await start();
    const weak = pgn({ White: 'A', Black: 'B', Board: 1 }, '1. a3 a6 *');
    const { unmatched } = await send(weak, game(1, '1. e4 *', { Board: 4 }), game(1, '*'));
    expect(unmatched).toEqual([
      { white: 'A', black: 'B', board: 1, reason: expect.stringContaining('fits board 1 better') },
    ]);
    await send(weak);
    expect(await moves()).toEqual({ 1: 'e4' });
  });

  it('leaves reversed colours to the arbiter, and passes over a bye', async () => {
    const { id, api, send, names, moves, round } = await start();
    const reversed = pgn({ White: names(1).Black, Black: names(1).White, Board: 1 }, '1. e4 *');
    const { unmatched } = await send(reversed, pgn({ White: 'Player 9', Black: 'BYE' }, '1-0'));
    expect(unmatched.map(({ reason }) => reason)).toEqual([
      expect.stringMatching(/^Board 1 .* correct the colours/),
    ]);
    await api.correctColours({ id, round: 1, board: 1, body: { white: round.boards[0].black } });
    expect((await send(reversed)).unmatched).toEqual([]);
    expect(await moves()).toEqual({ 1: 'e4' });
  });

  it('forgets an unmatched game that is put right, or not sent for ten minutes', async () => {
    const { send, game, report } = await start();
    useClock(Date.now());
    await send(...[7, 8].map((Board) => pgn({ White: `A${Board}`, Black: 'B', Board }, '*')));
    expect((await send(game(1, '*', { Board: 7 }))).unmatched).toMatchObject([{ board: 8 }]);
    leap(599);
    expect((await report()).unmatched).toHaveLength(1);
    leap(2);
    expect((await report()).unmatched).toEqual([]);
  });
});
