/** The chapters of a sample about games on Lichess and on electronic boards. The admin plays the bot. */
import type { Story } from './story.ts';
import { DAY } from './tournament.ts';

const ONLINE = {
  rounds: 2,
  play: { site: 'lichess', minutes: 10, increment: 5 },
  roundSeconds: 9 * DAY,
};

export async function onLichess(story: Story) {
  const { recorder } = story;
  const admin = { token: recorder.adminToken };
  const it = await story.createInChannel('On Lichess', 9, ONLINE, { channel: '24' });
  await it.call('POST /players', { name: 'Guest', lichess: 'p10' });
  const edit = Array.from({ length: 9 }, (_, i) => ({ id: `p${i + 1}`, lichess: `p${i + 1}` }));
  await it.call('PATCH /players', { edit });
  const accounts = [
    { name: 'P1', status: 'marked', ratings: {} },
    { name: 'P10', status: 'good', ratings: { rapid: 1234 } },
  ];
  await recorder.call(it.about, 'POST /lichess/answers', { accounts }, admin);
  const { boards } = await it.call('PUT /rounds/1');

  const see = (board: number, state: string, fields = {}) => {
    const { white, black } = boards[board - 1];
    const body = { state, link: `game000${board}`, white, black, ...fields };
    return it.call(`PUT /lichess/games/g${board}`, body, admin);
  };
  const link = (board: number, order: number, id = `game000${board}`) => {
    const made = { order, link: id, url: `https://lichess.org/${id}`, expiresAt: 8e12 };
    return it.call(`PUT /lichess/games/g${board}`, { state: 'created', ...made }, admin);
  };
  const { seq } = await it.snapshot();
  for (const { board } of boards) await link(board, seq);
  await see(1, 'finished', { winner: 'black' });
  const moves = { moves: ['f3', 'e5', 'g4', 'Qh4#'], clocks: [600, 600, 590, 598], ended: true };
  await it.call(
    'PUT /lichess/moves',
    { games: [{ game: 'g1', link: 'game0001', ...moves }] },
    admin,
  );
  await see(2, 'started');
  await see(3, 'doubtful', { doubt: 'cheat' });
  await link(4, (await see(4, 'aborted')).seq, 'again004');
  await it.call(`PUT /players/${boards[4].white}/lichess`, { name: null });
  await it.call('PUT /lichess/status', { down: true }, admin);

  const back = await story.createInChannel('Lichess is back', 2, ONLINE, { channel: '25' });
  await back.call('PUT /rounds/1');
  for (const down of [true, false]) await back.call('PUT /lichess/status', { down }, admin);

  return async () => {
    await recorder.call(
      it.about,
      'POST /lichess/work',
      { runner: 'one' },
      { ...admin, without: ['version'] },
    );
    await see(2, 'finished', { winner: null });
    for (const view of ['rounds/1/games', 'pgn']) await it.call(`GET /${view}`);
  };
}

export async function electronicBoards(story: Story) {
  const it = await story.create('Electronic boards', 2, { rounds: 1, moveDelaySeconds: 900 });
  await it.call('PUT /rounds/1');
  const tags = '[White "Player 1"]\n[Black "Player 2"]\n[Result "1-0"]';
  await it.call('PUT /rounds/1/pgn', `${tags}\n\n1. e4 {[%clk 1:29:58]} e5 2. Qh5 1-0`);
  await it.result(1, 1, '1-0');

  return async () => {
    for (const view of ['rounds/1/games', 'pgn']) await it.call(`GET /${view}`);
  };
}
