import { entrant } from '../../../bots/practice/entrants.ts';
import { resultOf } from '../../../bots/practice/game.ts';
import { luckOf } from '../../../bots/practice/luck.ts';
import type { SettingsChange } from '../../../shared/index.ts';
import { createEvent } from './event.ts';

interface Shape {
  players: number;
  /** The round that is left in play, and the share of its games that have finished. */
  round: number;
  finished: number;
}

/** A tournament of made-up players, part of the way through. It is the same every time. */
export async function createPracticeEvent(
  server: { url: string; adminToken: string },
  { players, round: last, finished }: Shape,
  settings: SettingsChange,
) {
  const luck = luckOf('pages');
  const event = await createEvent(server, [], settings);
  const ratings = new Map<string, number | null>();
  for (let index = 0; index < players; index++) {
    const body = entrant(index, luck);
    ratings.set((await event.api.addPlayer({ id: event.id, body })).id, body.rating ?? null);
  }
  for (let round = 1; round <= last; round++) {
    for (const { board, white, black } of (await event.pair(round)).boards) {
      if (round === last && luck('length', board) >= finished) continue;
      const [first, second] = [white, black].map((player) => ratings.get(player) ?? null);
      await event.result(round, board, resultOf(first, second, luck('result', round, board)));
    }
  }
  return event;
}
