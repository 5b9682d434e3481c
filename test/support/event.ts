import { ApiError, createApi, openBoards, type Problem, type Result } from '../../shared/index.ts';
import type { Input } from '../../shared/route-types.ts';
import type { TestServer } from './server.ts';

type Settings = Partial<Input<'createTournament'>['body']>;
type Server = Pick<TestServer, 'url' | 'adminToken'>;

/** A tournament whose players `p1`, `p2`… are named `Player 1`, `Player 2`…, the strongest first. */
export async function newEvent(server: Server, players: number, settings: Settings = {}) {
  const admin = createApi({ url: server.url, token: server.adminToken });
  const body = { name: 'Club night', rounds: 5, ...settings };
  const { id, arbiterToken } = await admin.createTournament({ body });
  const event = eventAt(server, id, arbiterToken);
  const rows = Array.from({ length: players }, (_, i) => `Player ${i + 1},${3000 - 2 * i}`);
  if (players > 0) await event.api.importEntries({ id, body: ['Name,Rating', ...rows].join('\n') });
  return event;
}

export function eventAt({ url }: Pick<Server, 'url'>, id: string, token: string) {
  const api = createApi({ url, token, retries: 0 });
  const snapshot = () => api.getTournament({ id });
  const enter = (round: number, board: number, result: Result | null) =>
    api.setResult({ id, round, board, body: { result } });

  /** Gives every open board of the last round this result. */
  async function complete(result: Result = '1-0') {
    const { rounds } = await snapshot();
    for (const { board } of openBoards(rounds.at(-1))) await enter(rounds.length, board, result);
  }

  async function play(round: number, result?: Result) {
    const published = await api.pairRound({ id, round });
    await complete(result);
    return published;
  }

  async function statuses() {
    return Object.fromEntries((await snapshot()).players.map((it) => [it.id, it.status]));
  }

  async function history() {
    return (await api.getHistory({ id })).entries.map(({ text }) => text);
  }

  return { id, token, api, snapshot, enter, complete, play, statuses, history };
}

/** The problem with which a call is refused. */
export async function refusal(call: Promise<unknown>): Promise<Problem> {
  const outcome = await call.catch((error) => error);
  if (outcome instanceof ApiError) return outcome.problem;
  throw new Error(`Expected a refusal, and got ${JSON.stringify(outcome)}`, { cause: outcome });
}

export function seatedIn({ boards }: { boards: { white: string; black: string }[] }): string[] {
  return boards.flatMap(({ white, black }) => [white, black]).sort();
}

/** A snapshot's players, each as their pairing number and name. */
export const numbered = ({ players }) => players.map(({ number, name }) => `${number} ${name}`);
