import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, onTestFinished, test } from 'vitest';
import { Folder } from '../../cli/relay/folder.ts';
import { Relay } from '../../cli/relay/relay.ts';
import { newEvent } from '../support/event.ts';
import { eventually, feedOf, pgn } from '../support/games.ts';
import { launch } from '../support/process.ts';
import { useTestServer } from '../support/suite-server.ts';
import { commandWith } from './command.ts';

const server = useTestServer();

function newFolder() {
  const { path, run } = commandWith();
  function write(name: string, content: string | Uint8Array) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content);
  }
  return { path, run, write };
}

async function start() {
  const event = await newEvent(server, 4);
  const feed = feedOf(event, await event.api.pairRound({ id: event.id, round: 1 }));
  const shows = (expected: object) =>
    eventually(async () => expect(await feed.moves()).toEqual(expected));
  return { ...event, ...feed, ...newFolder(), shows };
}

test('it follows a LiveChess folder through a restart, and says each thing once', async () => {
  const { id, api, path, write, game, shows } = await start();
  write('round-1/game-1.pgn', game(1, '1. e4 *'));
  write('round-1/games.pgn', game(1, '1. a3 a6 *'));
  const strangers = pgn({ White: 'Müller, Jörg', Black: 'A\u001b[2JB' }, '1. d4 *');
  write('round-1/game-3.pgn', iconv.encode(strangers.replaceAll('\n', '\r\n'), 'windows-1252'));
  write('round-2/game-1.pgn', game(1, '*'));
  const lines: string[] = [];
  const stop = new AbortController();
  const timing = { lookMs: 10, resendMs: 100 };
  const say = (line: string) => lines.push(line);
  const running = new Relay({ api, id, folder: path, say, signal: stop.signal, timing }).run();
  onTestFinished(() => {
    stop.abort();
    return running;
  });
  await shows({ 1: 'e4' });
  write('round-1/game-2.pgn', iconv.encode(game(2, '1. c4 *'), 'utf-16'));
  await shows({ 1: 'e4', 2: 'c4' });
  await server.stop();
  await eventually(() => expect(lines.at(-1)).toContain("doesn't answer"));
  write('round-1/game-1.pgn', game(1, '1. e4 e5 *'));
  await server.start();
  await shows({ 1: 'e4 e5', 2: 'c4' });
  expect(lines.slice(1)).toEqual([
    'Round 2 is not sent for now. Round 2 has not been published.',
    'Round 1: 1 board matched.',
    expect.stringMatching(/^Round 1, Müller, Jörg – A \[2JB: No board has these players/),
    'Round 1: 2 boards matched.',
    "The server doesn't answer. Trying again until it does.",
    'The server answers again.',
  ]);
});

test('in a plain folder, a file stays with its round until it changes', async () => {
  const { id, api, path, write, shows, complete } = await start();
  const board = (Board: number, moves: string) => write(`${Board}.pgn`, pgn({ Board }, moves));
  board(1, '1. e4 *');
  board(2, '1. d4 *');
  const stop = new AbortController();
  const timing = { lookMs: 10, resendMs: 0 };
  const running = new Relay({ api, id, folder: path, say() {}, signal: stop.signal, timing }).run();
  onTestFinished(() => {
    stop.abort();
    return running;
  });
  await shows({ 1: 'e4', 2: 'd4' });
  await complete();
  const second = feedOf({ id, api }, await api.pairRound({ id, round: 2 }));
  board(2, '1. c4 c5 *');
  await eventually(async () => expect(await second.moves()).toEqual({ 2: 'c4 c5' }));
  await shows({ 1: 'e4', 2: 'd4' });
});

test('a file that is half written waits for one more look', async () => {
  const { path, write } = newFolder();
  const folder = new Folder(path);
  const texts = async () => (await folder.read(false)).map(({ text }) => text);
  write('a.pgn', '1. e4 *');
  expect(await texts()).toEqual(['1. e4 *']);
  write('a.pgn', '');
  expect(await texts()).toEqual(['1. e4 *']);
  write('a.pgn', '1. e4 e');
  expect(await texts()).toEqual(['1. e4 *']);
  expect(await texts()).toEqual(['1. e4 e']);
});

test("the command takes the desk's link, and sends a plain folder to the round in play", async () => {
  const { id, token, path, write, game, shows } = await start();
  write('board.pgn', game(2, '1. d4 *'));
  const { child, output } = launch(
    ['relay', '.', `${server.url}/t/${id}/desk#token=${token}`],
    {},
    path,
  );
  onTestFinished(() => void child.kill('SIGKILL'));
  await shows({ 2: 'd4' });
  await eventually(() => expect(output.stdout).toMatch(/to Club night\..*\nRound 1: 1 board/));
});

test('the command says what is wrong with a token, a link or a folder', async () => {
  const { id, token } = await newEvent(server, 0);
  const { run } = commandWith({}, { UPFLOAT_TOKEN: token });
  const page = `${server.url}/t/${id}`;
  const lines = [
    `. ${page}#token=wrong`,
    `. --server ${server.url} --tournament none`,
    '. desk',
    `gone ${page}`,
  ];
  expect(await Promise.all(lines.map((line) => run(`relay ${line}`)))).toMatchObject([
    { code: 3, stderr: expect.stringContaining('it is wrong or has been replaced') },
    { code: 3, stderr: expect.stringContaining('no such tournament') },
    { code: 3, stderr: expect.stringContaining('no link to a tournament') },
    { code: 5, stderr: expect.stringContaining('gone is not a folder') },
  ]);
});
