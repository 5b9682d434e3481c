/** A tournament on Lichess, whose players `p1`, `p2`… have accounts of their own. */
import { expect, vi } from 'vitest';
import { createApi, type Input } from '../../../shared/index.ts';
import { eventAt } from '../../support/event.ts';
import type { LichessStandIn } from '../../support/lichess/stand-in.ts';

type Settings = Partial<Input<'createTournament'>['body']>;

export const PLAY = { site: 'lichess', minutes: 10, increment: 5 } as const;

export function until<Value>(check: () => Value | Promise<Value>): Promise<Value> {
  return vi.waitFor(check, { timeout: 30_000, interval: 15 });
}

let events = 0;

export async function onlineEvent(
  { server, lichess }: { server: { url: string; adminToken: string }; lichess: LichessStandIn },
  players: number,
  settings: Settings = {},
) {
  const admin = createApi({ url: server.url, token: server.adminToken });
  const body = { name: 'Club night', rounds: 3, play: PLAY, ...settings };
  const { id, arbiterToken } = await admin.createTournament({ body });
  const event = eventAt(server, id, arbiterToken);
  const prefix = `Club${++events}`;
  const accountOf = (player: string) => `${prefix}_${player}`;
  await Promise.all(
    Array.from({ length: players }, async (_, i) => {
      const [name, rating] = [`Player ${i + 1}`, 2500 - i];
      const account = accountOf(`n${i + 1}`);
      lichess.addAccount(account, { ratings: { rapid: rating } });
      await event.api.addPlayer({ id, body: { name, rating, lichess: account } });
    }),
  );
  const boards = async () => (await event.snapshot()).rounds.at(-1)?.boards ?? [];

  /** The challenge of each board, once all have one that is open. */
  function challenges() {
    return until(async () => {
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
  const reach = (expected: unknown[]) =>
    until(async () => expect(await states()).toEqual(expected));
  const remove = () => admin.deleteTournament({ id });
  return { ...event, prefix, accountOf, boards, challenges, pair, states, reach, remove };
}
