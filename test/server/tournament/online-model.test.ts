import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { wantedGames } from '../../../server/integrations/lichess/wanted-games.ts';
import { changeSettings } from '../../../server/tournament/decide/settings.ts';
import { Refusal } from '../../../server/tournament/refusal.ts';
import { replay } from '../../../server/tournament/replay.ts';
import { isFinal, locateGame } from '../../../server/tournament/state.ts';
import { updateBetween } from '../../../server/tournament/views/update.ts';
import { applyUpdate, isOver } from '../../../shared/index.ts';
import { historyOf } from './history.ts';
import { onlineNight, PLAY, THE_BOT } from './online-night.ts';
import { COMMANDS } from './random-commands.ts';

const RUNS = Number(process.env.MODEL_RUNS ?? 120);
const OTHERS = 'result report report withdrawReport colours amend reorder withdraw rejoin';
const SEEN = 'created created created started started finished finished aborted absent doubtful';
const NAMES = `${OTHERS} ${SEEN} time time account clock site`.split(' ');

const steps = fc.noBias(
  fc.array(
    fc.record({
      name: fc.constantFrom(...NAMES),
      picks: fc.array(fc.nat(9999), { minLength: 3, maxLength: 3 }),
    }),
    { minLength: 40, maxLength: 60 },
  ),
);

async function take(event, name, [a, b, c]) {
  const { rounds, players } = event.snapshot;
  if (name === 'time') return event.wait(a % 400);
  if (name === 'site') return event.siteDown(a % 3 === 0);
  if (name === 'account') return event.account(players[a % players.length].id, b % 3 > 0);
  if (name === 'clock') {
    return event.record(changeSettings(event.state, { play: { ...PLAY, increment: a % 2 } }));
  }
  if (OTHERS.includes(name)) return event.record(COMMANDS[name](event, [a, b, c])(event.state));
  const round = c % 5 === 0 ? 1 + (a % rounds.length) : rounds.length;
  const board = 1 + (b % rounds[round - 1].boards.length);
  const winner = ['white', 'black', null][a % 3];
  const fields = { winner, colour: 'black', doubt: 'cheat', startedAt: event.now - c * 100 };
  const decide = event.sighting(board, name, fields, round);
  event.record(decide(), THE_BOT);
  expect(decide(), `a second ${name}`).toEqual([]);
}

function checkResults(before, event, name) {
  for (const game of before.rounds.flatMap(({ games }) => games)) {
    const { result } = locateGame(event.state, game.id)?.game ?? game;
    const isArbiters = isFinal(game.result) && game.online?.decided?.byArbiter;
    if (isArbiters && SEEN.includes(name)) expect(result).toEqual(game.result);
    const isRunning = game.online?.status === 'playing' && !before.siteDown;
    if (isRunning && name === 'time') expect(result).toEqual(game.result);
  }
}

it('a night on a site keeps its rules, and ends, whatever is seen or done in whatever order', async () => {
  const types = new Set<string>();
  const property = fc.asyncProperty(fc.integer({ min: 2, max: 7 }), steps, async (size, list) => {
    const event = await onlineNight(size, { rounds: 3, atDeadEnd: 'finish' }, ['p5']);
    const start = event.log.length;
    let isAmendedLate = false;
    let watched = event.snapshot;
    for (const { name, picks } of list) {
      const { state, snapshot } = event;
      await take(event, name, picks).catch((error) => {
        if (!(error instanceof Refusal) || SEEN.includes(name)) throw error;
      });
      checkResults(state, event, name);
      if (name === 'amend' && state.inPlay.deadlinePassed) isAmendedLate = true;
      watched = applyUpdate(watched, updateBetween(snapshot, event.snapshot));
      deepStrictEqual(watched, event.snapshot);
    }
    deepStrictEqual(replay(event.state.id, event.log), event.state);
    const history = historyOf(event.log);
    deepStrictEqual(history, historyOf(event.log, true));
    for (const { text } of history.slice(start)) {
      expect(text).not.toMatch(/^$|undefined|\[object/);
    }
    for (const { type } of event.log.flatMap(({ events }) => events)) types.add(type);

    // A game that an arbiter adds after the deadline has none.
    if (isAmendedLate) return;
    // Once the running games end, only a board that an arbiter has cleared or adjourned is left.
    for (const { round, board, status } of wantedGames(event.state, new Map(), [], event.now)) {
      if (status === 'playing') event.see(board, 'finished', { winner: null }, round);
    }
    await event.wait(86_400);
    const games = event.state.rounds.flatMap((round) => round.games);
    const left = games.filter(({ result }) => !isFinal(result));
    expect(isOver(event.state)).toBe(left.length === 0 || event.state.ended !== null);
    for (const { result, enteredBy } of left) {
      expect(result?.kind ?? enteredBy?.role).toMatch(/adjourned|arbiter/);
    }
  });
  await fc.assert(property, { seed: 14, numRuns: RUNS, endOnFailure: true });
  const wanted = ['links-ordered', 'link-made', 'links-dropped', 'game-seen', 'game-doubted'];
  expect([...types]).toEqual(expect.arrayContaining(wanted));
}, 600_000);
