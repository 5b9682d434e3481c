import { useLayoutEffect, useState } from 'preact/hooks';
import type { Snapshot, WatchStatus } from '../../../shared/index.ts';
import { recordNewResults } from './new-results.ts';
import { client } from './server.ts';
import { serverTime } from './server-time.ts';
import { drawWithStandings } from './with-standings.ts';

export interface Feed {
  /** Null until the first has come. While the connection is down, it is the last that did. */
  snapshot: Snapshot | null;
  status: WatchStatus | 'connecting';
  /** While the connection is down: when the snapshot was last known to be right. */
  lostAt: number | null;
  roundsWithMoves: number[];
}

const CONNECTING: Feed = {
  snapshot: null,
  status: 'connecting',
  lostAt: null,
  roundsWithMoves: [],
};

/** Several tournaments, live, in the order given. */
export function useTournaments(ids: string[]): Feed[] {
  const [feeds, setFeeds] = useState(new Map<string, Feed>());
  useLayoutEffect(() => {
    const change = (id: string, fields: Partial<Feed>): void =>
      setFeeds((all) => new Map(all).set(id, { ...(all.get(id) ?? CONNECTING), ...fields }));
    const stops = ids.map((id) =>
      client.watch(id, {
        onChange(snapshot, update): void {
          if (update) recordNewResults(snapshot, update);
          drawWithStandings(() => change(id, { snapshot }));
        },
        onGames: (roundsWithMoves) => change(id, { roundsWithMoves }),
        onStatus(status, heardAt): void {
          change(id, { status, lostAt: status === 'offline' ? serverTime(heardAt) : null });
        },
      }),
    );
    return () => {
      for (const stop of stops) stop();
    };
  }, [ids.join()]);
  return ids.map((id) => feeds.get(id) ?? CONNECTING);
}

/** One tournament, live. */
export function useTournament(id: string): Feed {
  return useTournaments([id])[0];
}
