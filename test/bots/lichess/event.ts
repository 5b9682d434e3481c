/** A tournament on Lichess, in which `Player 1` has an account such as `Club7_1`. */
import { afterAll, afterEach, beforeAll, expect, onTestFinished, vi } from 'vitest';
import { createApi, type Input } from '../../../shared/index.ts';
import { eventAt } from '../../support/event.ts';
import type { LichessGame } from '../../support/lichess/game.ts';
import type { LichessStandIn } from '../../support/lichess/stand-in.ts';
import { startOnlineServer } from '../../support/lichess/with-bot.ts';

type Settings = Partial<Input<'createTournament'>['body']>;

export const PLAY = { site: 'lichess', minutes: 10, increment: 5 } as const;

export function until<Value>(check: () => Value | Promise<Value>, interval = 15): Promise<Value> {
  return vi.waitFor(check, { timeout: interval > 100 ? 200_000 : 45_000, interval });
}

/** One server, stand-in and bot for a file. No test may end with a rule of Lichess broken. */
export function useOnlineServer(options?: Parameters<typeof startOnlineServer>[0]) {
  const online = {} as Awaited<ReturnType<typeof startOnlineServer>>;
  beforeAll(async () => void Object.assign(online, await startOnlineServer(options)));
  afterEach(() => expect(online.lichess.violations.splice(0)).toEqual([]));
  afterAll(() => online.close());
  return {
    online,
    /** It is deleted after its test. */
    async newEvent(players: number, settings?: Settings) {
      const event = await onlineEvent(online, players, settings);
      onTestFinished(event.remove);
      return event;
    },
  };
}

/** Gives the way to put the time of day forward, until the test ends. It goes on running. */
export function movableTime() {
  const realNow = Date.now;
  let ahead = 0;
  Date.now = () => realNow() + ahead;
  onTestFinished(() => {
    Date.now = realNow;
  });
  return (seconds: number) => {
    ahead += seconds * 1000;
  };
}

let events = 0;

export async function onlineEvent(
  { server, lichess }: { server: { url: string; adminToken: string }; lichess: LichessStandIn },
  players: number,
  settings: Settings = {},
  onEntered = () => {},
) {
  const admin = createApi({ url: server.url, token: server.adminToken });
  const body = { name: 'Club night', rounds: 3, play: PLAY, ...settings };
  const { id, arbiterToken } = await admin.createTournament({ body });
  const event = eventAt(server, id, arbiterToken);
  // To look at a large field takes long, so it is done less often.
  const wait = <Value>(check: () => Value | Promise<Value>) =>
    until(check, Math.max(15, players / 2));
  const prefix = `Club${++events}`;
  for (let n = 1; n <= players; n++) {
    const [account, rating] = [`${prefix}_${n}`, 2500 - n];
    lichess.addAccount(account, { ratings: { rapid: rating } });
    await event.api.addPlayer({ id, body: { name: `Player ${n}`, rating, lichess: account } });
  }
  onEntered();
  await wait(async () => {
    const { accounts = [] } = await event.api.getDesk({ id });
    expect(accounts.filter(({ status }) => status === 'good')).toHaveLength(players);
  });
  const boards = async () => (await event.snapshot()).rounds.at(-1)?.boards ?? [];

  /** The challenge of each board, once all have one that is open. */
  function challenges() {
    return wait(async () => {
      const games = (await boards()).map(({ online }) => lichess.game(online?.url));
      expect(games.every(({ isOpen }) => isOpen)).toBe(true);
      return games;
    });
  }

  async function pair(round = 1) {
    await event.api.pairRound({ id, round });
    return challenges();
  }

  /** Each board's result, or else its status. */
  const states = async () => (await boards()).map((it) => it.result ?? it.online?.status);
  const reach = (expected: unknown[]) => wait(async () => expect(await states()).toEqual(expected));
  const siteIs = (state: 'up' | 'down') =>
    wait(async () => expect((await event.snapshot()).siteDown).toBe(state === 'down'));
  const watched = (games: LichessGame[]) =>
    wait(() => expect(games.every(lichess.isWatched)).toBe(true));
  const remove = () => admin.deleteTournament({ id });
  return { ...event, prefix, boards, challenges, pair, states, reach, siteIs, watched, remove };
}
