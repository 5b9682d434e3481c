/** One round, from its first move to its last result. */
import {
  isForfeit,
  openBoards,
  type Result,
  type Round,
  type Snapshot,
} from '../../shared/index.ts';
import { BREAK_SHARE, type Context, isConflict, sleepUntil } from './context.ts';
import { resultOf } from './game.ts';
import { type LiveBoard, liveBoard } from './live-board.ts';

interface Ending {
  board: number;
  result: Result;
  /** Into the round. */
  seconds: number;
  live?: LiveBoard;
}

const FEED_SECONDS = 0.25;
/** A game that can be watched takes at least this share of the round. */
const LIVE_SHARE = 0.75;

export async function playRound(
  current: Round,
  snapshot: Snapshot,
  context: Context,
): Promise<void> {
  const { id, request, signal } = context;
  const { round } = current;
  const endings = await plan(current, snapshot, context);
  const sent = new Map(endings.flatMap(({ live }) => (live ? [[live, '']] : [])));
  const start = Date.now();

  async function feed(seconds: number): Promise<void> {
    let body = '';
    for (const [live, before] of sent) {
      sent.set(live, live.pgnAt(seconds));
      if (sent.get(live) !== before) body += sent.get(live);
    }
    if (body) await request((api) => api.sendFeed({ id, round, body }));
  }

  let nextFeed = FEED_SECONDS;
  for (const { board, result, seconds, live } of endings) {
    for (; sent.size > 0 && nextFeed < seconds; nextFeed += FEED_SECONDS) {
      await sleepUntil(start + nextFeed * 1000, signal);
      await feed(nextFeed);
    }
    await sleepUntil(start + seconds * 1000, signal);
    if (live) await feed(seconds).then(() => sent.delete(live));
    // With `expected`, a result that a person has entered meanwhile stands.
    const body = { result, expected: null };
    await request((api) => api.setResult({ id, round, board, body })).catch((error) => {
      if (!isConflict(error) || error.code !== 'overwrite') throw error;
    });
  }
}

/** How each open board will end, the earliest first. */
async function plan(current: Round, snapshot: Snapshot, context: Context): Promise<Ending[]> {
  const { pace, random, liveBoards = 0 } = context;
  const { round } = current;
  const players = new Map(snapshot.players.map((player) => [player.id, player]));
  const endings: Ending[] = [];
  for (const { board, ...pair } of openBoards(current)) {
    const [white, black] = [players.get(pair.white), players.get(pair.black)];
    const luck = random('result', round, board);
    const result = resultOf(white?.rating ?? null, black?.rating ?? null, luck);
    const isLive = board <= liveBoards && !isForfeit(result);
    const share = isLive ? LIVE_SHARE : BREAK_SHARE;
    const seconds = pace * (share + (1 - share) * random('length', round, board));
    const tags = {
      Round: `${round}.${board}`,
      White: white?.name ?? '?',
      Black: black?.name ?? '?',
    };
    const live = isLive
      ? await liveBoard({ tags, likely: result, seconds }, (...key) => random(round, board, ...key))
      : undefined;
    endings.push({ board, result: live?.result ?? result, seconds, live });
  }
  return endings.sort((a, b) => a.seconds - b.seconds);
}
