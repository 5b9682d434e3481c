import { parseSettings } from '../../../server/settings.ts';
import { openStore } from '../../../server/store/open.ts';
import { longLog } from '../../support/long-log.ts';
import { median, reportRatio, timed } from './report.ts';
import { type Cleanup, startUpfloat } from './servers.ts';

const FIELDS = [3000, 300];
/** Each is timed once, since only a first request replays. The first copy warms the server. */
const COPIES = 6;
const BATCH = 500;

/** Logs in which every entry, check-in, link, report and result is a change of its own. */
export async function replay(cleanup: Cleanup, onRedis: boolean): Promise<void> {
  const server = await startUpfloat(cleanup, onRedis);
  const { api } = server;
  await server.kill('SIGTERM');
  const store = await openStore(parseSettings(server.env), () => {});
  for (const players of FIELDS) {
    const log = longLog(players);
    for (let copy = 0; copy < COPIES; copy++) {
      for (let seq = 0; seq < log.length; seq += BATCH) {
        const entries = log.slice(seq, seq + BATCH);
        await store.append(`log-${players}-${copy}`, { expectedVersion: seq, entries });
      }
    }
  }
  await store.close();
  await server.start();

  const requests = {
    // The smallest answer that needs the whole state.
    'Reopening a log': (id: string) => api.getMe({ id }),
    'A first page of history': (id: string) => api.getHistory({ id }),
    'A page of history after a change': (id: string) => api.getHistory({ id }),
  };
  const times = Object.keys(requests).map(() => FIELDS.map((): number[] => []));
  for (let copy = 0; copy < COPIES; copy++) {
    for (const [field, players] of FIELDS.entries()) {
      const id = `log-${players}-${copy}`;
      for (const [row, request] of Object.values(requests).entries()) {
        if (row === 2) await api.announce({ id, body: { text: 'Lunch is served.' } });
        const ms = await timed(() => request(id));
        if (copy > 0) times[row][field].push(ms);
      }
    }
  }
  for (const [row, work] of Object.keys(requests).entries()) {
    reportRatio(`${work}, at 3,000 players against 300`, times[row].map(median), 'ms', 12);
  }
}
