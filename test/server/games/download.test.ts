import { Chess } from 'chess.js';
import { expect, it } from 'vitest';
import { splitGames } from '../../../server/files/pgn/split.ts';
import { newEvent, refusal } from '../../support/event.ts';
import { feedOf } from '../../support/games.ts';
import { useTestServer } from '../../support/suite-server.ts';

const server = useTestServer();

it('gives a board, a round, a player or the tournament, with our tags and results', async () => {
  const event = await newEvent(server, 6, { name: 'The "Open" \\ 2026' });
  const { id, api } = event;
  const round = await api.pairRound({ id, round: 1 });
  const first = feedOf(event, round);
  const long = 'Nf3 {[%clk 1:29:05]} Nf6 {[%clk 0:00:09.7]} Ng1 Ng8 '.repeat(3);
  await first.send(first.game(1, `${long}1-0`, { Event: 'Theirs', Annotator: 'Them' }));
  await first.play(2, '1. d4 {A note} *');
  await event.enter(1, 1, '0-1');
  await event.enter(1, 2, '0-0');
  await event.complete();
  await feedOf(event, await api.pairRound({ id, round: 2 })).play(1, '1. c4 1-0');

  const response = await fetch(`${server.url}/api/v1/tournaments/${id}/pgn?round=1&board=1`);
  expect(response.headers.get('Content-Disposition')).toContain(
    'the-open-2026-round-1-board-1.pgn',
  );
  expect(response.headers.get('Content-Type')).toContain('application/x-chess-pgn');
  const text = await response.text();
  const { White, Black } = first.names(1);
  expect(
    text
      .replace(/\d{4}\.\d\d\.\d\d/, 'DAY')
      .split('\n')
      .slice(0, 8),
  ).toEqual([
    '[Event "The \\"Open\\" \\\\ 2026"]',
    '[Site "?"]',
    '[Date "DAY"]',
    '[Round "1"]',
    `[White "${White}"]`,
    `[Black "${Black}"]`,
    '[Result "0-1"]',
    '[Board "1"]',
  ]);
  expect(text).toContain('\n\n1. Nf3 {[%clk 1:29:05]} 1... Nf6 {[%clk 0:00:09]} 2. Ng1 Ng8 3. Nf3');
  expect(Math.max(...text.split('\n').map(({ length }) => length))).toBeLessThan(80);
  const chess = new Chess();
  chess.loadPgn(text.split('\n\n')[1]);
  expect(chess.history()).toHaveLength(12);

  const ends = async (query: object) =>
    [...splitGames(await api.exportPgn({ id, query }))].map(({ movetext }) => movetext.slice(-21));
  expect(await ends({})).toEqual([
    expect.stringMatching(/0-1$/),
    '1. d4 {Result: 0-0} *',
    '1. c4 *',
  ]);
  expect(await ends({ round: 2 })).toEqual(['1. c4 *']);
  expect(await ends({ player: round.boards[1].white })).toEqual(['1. d4 {Result: 0-0} *']);
  const wrong = [{ board: 1 }, { round: 3 }, { round: 1, board: 9 }, { player: 'p9' }];
  const problems = await Promise.all(wrong.map((query) => refusal(api.exportPgn({ id, query }))));
  expect(problems.map(({ status }) => status)).toEqual([400, 404, 404, 404]);
});
