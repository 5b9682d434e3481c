import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseTrf, writeTrf } from '../../../engine/index.ts';
import { checkIn } from '../../../server/tournament/decide/entries.ts';
import { setResult } from '../../../server/tournament/decide/results.ts';
import { pairRound, playersIn, publish } from '../../../server/tournament/decide/rounds.ts';
import { changeSettings } from '../../../server/tournament/decide/settings.ts';
import { execute } from '../../../server/tournament/execute.ts';
import { emptyState } from '../../../server/tournament/fold/fold.ts';
import { fromEngine } from '../../../server/tournament/from-engine.ts';
import { Refusal } from '../../../server/tournament/refusal.ts';
import { replay } from '../../../server/tournament/replay.ts';
import { participants, playersToPair, type State } from '../../../server/tournament/state.ts';
import { toEngine, toNumbers } from '../../../server/tournament/to-engine.ts';
import { deskOf } from '../../../server/tournament/views/desk.ts';
import { snapshotOf } from '../../../server/tournament/views/snapshot.ts';
import { standingsOf } from '../../../server/tournament/views/standings.ts';
import { updateBetween } from '../../../server/tournament/views/update.ts';
import {
  applyUpdate,
  hasRoundsLeft,
  isRoundRobin,
  openBoards,
  scores,
} from '../../../shared/index.ts';
import { Snapshot } from '../../../shared/schemas/index.ts';
import { historyOf } from './history.ts';
import { InMemoryTournament, pairer } from './in-memory.ts';
import { COMMANDS, type Step, steps } from './random-commands.ts';

/** For a longer search: `MODEL_RUNS=2000 npx vitest run model`. */
const RUNS = Number(process.env.MODEL_RUNS ?? 150);
const FOR_SMALL_FIELDS = { smallField: 'round-robin', atDeadEnd: 'finish', rounds: 6 } as const;
const overTheWire = (value) => JSON.parse(JSON.stringify(value));

function exportedAndImported(state: State): State {
  const { tournament } = parseTrf(writeTrf(toEngine(state)));
  return execute(emptyState('copy'), fromEngine(tournament), { role: 'admin' }, 0).state;
}

/** A file has several ways to say one thing about acceleration and colours: the pairing tells. */
function essence(state: State) {
  const { players, points, rounds, rules } = toEngine(state);
  return { players, points, rounds, rules };
}

async function nextPairing(state: State) {
  return pairer(state).then(
    (pairs) => toNumbers(state, pairs),
    (error) => error.code,
  );
}

function checkShape(state: State, everyone: string[]) {
  const snapshot = snapshotOf(state);
  Snapshot.parse(snapshot);
  expect(snapshot.players.every(({ number }, index) => number === index + 1)).toBe(true);
  for (const { round, boards, byes } of snapshot.rounds) {
    const present = [...playersIn({ boards, bye: null }), ...byes.map(({ player }) => player)];
    expect(present.sort()).toEqual(everyone);
    if (round < snapshot.rounds.length) expect(boards.every(({ result }) => result)).toBe(true);
  }
}

/** A file has no mark for a player who has left, so only a table with none is sure to rank alike. */
function checkRoundRobinCopy(state: State, copy: State) {
  expect(copy.settings.system).toBe(state.settings.system);
  if ([state, copy].some((it) => participants(it).some(({ status }) => status !== 'active')))
    return;
  const points = (it: State) => standingsOf(it).rows.map((row) => [row.rank, row.points]);
  expect(points(copy)).toEqual(points(state));
}

async function check(event: InMemoryTournament) {
  const { state, snapshot } = event;
  deepStrictEqual(replay(snapshot.id, event.log), state);
  const everyone = participants(state).map(({ id }) => id);
  checkShape(state, everyone.sort());
  deskOf(state);
  const points = scores(snapshot);
  for (const row of standingsOf(state).rows) expect(row.points).toBe(points.get(row.player));
  if (everyone.length === 0) return;
  const copy = exportedAndImported(state);
  if (isRoundRobin(state.settings)) return checkRoundRobinCopy(state, copy);
  deepStrictEqual(essence(copy), essence(state));
  if (!hasRoundsLeft(state) || playersToPair(state).length < 2) return;
  expect(await nextPairing(copy)).toEqual(await nextPairing(state));
}

/** The rules that no command may get round. `games` is every game so far, by id. */
function checkRules(before: State, state: State, games: Map<string, string>) {
  const all = state.rounds.flatMap((round) => round.games);
  expect(new Set(all.map(({ id }) => id)).size).toBe(all.length);
  for (const { id, white, black } of all) {
    const players = [white, black].sort().join();
    expect(games.get(id) ?? players).toBe(players);
    games.set(id, players);
  }
  for (const [game, { claims }] of Object.entries(state.inPlay.reports)) {
    expect(games.get(game)?.split(',')).toEqual(expect.arrayContaining(Object.keys(claims)));
  }
  const fideIds = [...state.details.values()].flatMap(({ fideId }) => Number(fideId) || []);
  expect(new Set(fideIds).size).toBe(fideIds.length);
  if (hasRoundsLeft(state)) return;
  const known = new Set(participants(before).map(({ id }) => id));
  const entrants = participants(state).filter(({ id }) => !known.has(id));
  expect(entrants.filter(({ status }) => status !== 'withdrawn')).toEqual([]);
}

/** Whether the command was taken. Taken twice, it must change nothing more. */
async function take(event: InMemoryTournament, { name, picks }: Step) {
  const decide = COMMANDS[name](event, picks);
  const events = await Promise.resolve()
    .then(() => decide(event.state))
    .catch((error) => (error instanceof Refusal ? [] : Promise.reject(error)));
  event.record(events);
  if (events.length > 0 && name !== 'add' && name !== 'time') {
    expect(await decide(event.state), name).toEqual([]);
  }
  return events.length > 0;
}

describe('a tournament under random commands', () => {
  it('equals its log, its watchers and its export after every step', async () => {
    const taken = new Set<string>();
    const property = fc.asyncProperty(
      fc.integer({ min: 3, max: 11 }),
      steps,
      async (size, list) => {
        const event = new InMemoryTournament(size, { rounds: 2 + (size % 5), roundSeconds: 900 });
        if (size % 2 === 0) event.record(changeSettings(event.state, FOR_SMALL_FIELDS));
        if (size % 3 === 0) event.record(changeSettings(event.state, { checkIn: true }));
        if (size % 3 === 0) event.record(checkIn(event.state, true, ['p1', 'p3']));
        const games = new Map<string, string>();
        let watched = overTheWire(event.snapshot);
        for (const step of list) {
          const { state, snapshot: before } = event;
          if (!(await take(event, step))) continue;
          taken.add(step.name);
          watched = applyUpdate(watched, overTheWire(updateBetween(before, event.snapshot)));
          deepStrictEqual(watched, event.snapshot);
          checkRules(state, event.state, games);
          await check(event);
        }
        // The only sentence that these commands give the log is the arbiter's own.
        const texts = JSON.stringify(event.log).match(/"[^"]* [^"]*"/g) ?? [];
        expect(texts.filter((it) => !/^"((Player|Late) \d+|By agreement\.)"$/.test(it))).toEqual(
          [],
        );
        const history = historyOf(event.log);
        deepStrictEqual(history, historyOf(event.log, true));
        for (const { text } of history) {
          expect(text).not.toMatch(/^$|undefined|\[object|removed player/);
        }
      },
    );
    await fc.assert(property, { seed: 4, numRuns: RUNS, endOnFailure: true });
    expect([...taken].sort()).toEqual(Object.keys(COMMANDS).sort());
  }, 600_000);

  it('holds a round up for exactly the boards without a result', async () => {
    const moves = fc.array(fc.tuple(fc.nat(3), fc.constantFrom('1-0', '+/-', '-/-', null)));
    const property = fc.asyncProperty(moves, async (entries) => {
      const event = new InMemoryTournament(8, { withdrawAbsent: false });
      event.record(await pairRound(event.state, 1, pairer));
      const open = new Set([1, 2, 3, 4]);
      for (const [index, result] of entries) {
        event.record(setResult(event.state, { round: 1, board: index + 1 }, { result }));
        event.record(await COMMANDS.withdraw(event, [index])(event.state));
        open[result ? 'delete' : 'add'](index + 1);
      }
      const blocking = await pairRound(event.state, 2, pairer).then(
        () => [],
        (error) => error.fields.boards ?? [],
      );
      expect(blocking).toEqual([...open].sort());
      expect(openBoards(event.snapshot.rounds[0])).toHaveLength(open.size);
    });
    await fc.assert(property, { seed: 5, numRuns: 40 });
  });
});

describe("a result's update", () => {
  it('stays under 300 bytes in the largest field, and leaves the other boards alone', async () => {
    const event = new InMemoryTournament(9999, { automatic: true });
    const boards = Array.from({ length: 4999 }, (_, index) => ({
      white: `p${2 * index + 1}`,
      black: `p${2 * index + 2}`,
    }));
    event.record(publish(event.state, { boards, bye: null }));
    const enter = (board) => setResult(event.state, { round: 1, board }, { result: '1-0' });
    event.record(boards.slice(1).flatMap((_, index) => enter(index + 1)));
    const before = event.snapshot;
    // The worst case: it withdraws two players, ends the round and starts the break.
    event.record(setResult(event.state, { round: 1, board: 4999 }, { result: '-/-' }));
    const update = { ...updateBetween(before, event.snapshot), seq: 999_999 };
    expect(update.changes).toHaveLength(3);
    expect(`42${JSON.stringify(['update', update])}`.length).toBeLessThan(300);

    const after = applyUpdate(before, update);
    const kept = (list, earlier) => list.filter((item, index) => item === earlier[index]).length;
    expect(kept(after.rounds[0].boards, before.rounds[0].boards)).toBe(4998);
    expect(kept(after.players, before.players)).toBe(9997);
  });
});
