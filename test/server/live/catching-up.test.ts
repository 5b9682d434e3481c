import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { io } from 'socket.io-client';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { KEPT } from '../../../server/live/recent-updates.ts';
import { writeBackup } from '../../../server/store/backup.ts';
import { checkBackup, restoreBackup } from '../../../server/store/restore.ts';
import { openSqliteStore } from '../../../server/store/sqlite.ts';
import { applyUpdate, createClient } from '../../../shared/index.ts';
import { newEvent } from '../../support/event.ts';
import { metric } from '../../support/metrics.ts';
import { useTestServer } from '../../support/suite-server.ts';

const server = useTestServer();
const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

/** One `watch`, on a socket of its own. */
function ask(tournament: string, held = {}): Promise<{ answer: any; stamp: number }> {
  const socket = io(server.url, { transports: ['websocket'], forceNew: true });
  return new Promise((resolve) => {
    socket.emit('watch', { tournament, ...held }, (answer, stamp) => {
      socket.close();
      resolve({ answer, stamp });
    });
  });
}

/** Our own client, with all that a page would hold. */
function follow(tournament: string) {
  const client = createClient({ url: server.url });
  onTestFinished(client.close);
  const held: any = { statuses: [], results: [] };
  client.watch(tournament, {
    onChange(snapshot, update) {
      held.snapshot = snapshot;
      if (update) held.results.push(update.seq);
    },
    onStatus: (status) => held.statuses.push(status),
  });
  client.watchStandings({ tournament }, { onChange: ({ rows }) => Object.assign(held, { rows }) });
  return { client, held };
}

async function backUp() {
  const path = join(server.dataDir, `backup-${performance.now()}`);
  const store = openSqliteStore(server.dataDir);
  await writeBackup(store, createWriteStream(path));
  await store.close();
  return async () => {
    const again = openSqliteStore(server.dataDir);
    await restoreBackup(again, await checkBackup(path), () => {});
    await again.close();
  };
}

describe('watching with since', () => {
  it('gives the missed updates, though nobody watched while they came', async () => {
    const { id, play, snapshot } = await newEvent(server, 6);
    const { answer: before, stamp } = await ask(id);
    await play(1);
    const now = await snapshot();
    for (const held of [{ since: before.seq }, { since: before.seq, stamp }]) {
      const { updates } = (await ask(id, held)).answer;
      expect(updates).toHaveLength(4);
      expect(updates.reduce(applyUpdate, before)).toEqual(now);
    }
    expect((await ask(id, { since: now.seq })).answer).toEqual({ updates: [] });
  });

  it('gives the snapshot where no updates lead on', async () => {
    const { id, api, snapshot } = await newEvent(server, 0);
    const rows = Array.from(
      { length: KEPT.characters / 150 },
      (_, n) => `${'Long '.repeat(18)}${n}`,
    );
    await api.importEntries({ id, body: ['Name', ...rows].join('\n') });
    const now = await snapshot();
    for (const held of [{ since: 0 }, { since: 1 }, { since: 3 }, { since: 2, stamp: 5 }]) {
      expect((await ask(id, held)).answer).toEqual(now);
    }
    expect((await ask(id, { since: -1 })).answer).toMatchObject({ code: 'invalid' });
  });

  it('is what our client does, and its watchers hear each update', async () => {
    const { id, play, snapshot } = await newEvent(server, 4);
    const { client, held } = follow(id);
    await eventually(() => expect(held.statuses).toEqual(['live']));
    await play(1);
    await eventually(() => expect(held.results).toHaveLength(3));
    client.connection().io.reconnection(false).engine.close();
    await play(2);
    await server.restart();
    client.connection().connect();
    await eventually(() => expect(held.results).toEqual([3, 4, 5, 6, 7, 8]));
    expect(held.snapshot).toEqual(await snapshot());
    expect(await metric(server.url, 'upfloat_snapshots_sent_total')).toBe(0);
  });
});

describe('a backup that is restored', () => {
  it('sets right those who were away, when another history has reached their number', async () => {
    const { id, api, play, snapshot } = await newEvent(server, 4);
    const { answer: saved } = await ask(id);
    const restore = await backUp();
    await play(1, '1-0');
    const { answer: lost, stamp } = await ask(id);
    await api.deleteTournament({ id });
    await restore();
    await play(1, '0-1');
    await api.pairRound({ id, round: 2 });
    for (const held of [{ since: lost.seq, stamp }, { since: lost.seq }]) {
      expect((await ask(id, held)).answer).toEqual(await snapshot());
    }
    expect((await ask(id, { since: saved.seq })).answer.updates).toHaveLength(4);
  });

  it('comes back on the screens that saw its tournament deleted', async () => {
    const { id, api, play, snapshot } = await newEvent(server, 4);
    await play(1);
    const restore = await backUp();
    await play(2, '0-1');
    const { held } = follow(id);
    await eventually(() => expect(held.rows).toBeDefined());
    await api.deleteTournament({ id });
    await eventually(() => expect(held.statuses).toEqual(['live', 'gone']));
    await restore();
    await eventually(() => expect(held.statuses).toEqual(['live', 'gone', 'live']));
    expect(held.snapshot).toEqual(await snapshot());
    const { rows } = await api.getStandings({ id });
    await eventually(() => expect(held.rows).toEqual(rows));
  });
});
