/**
 * The first sample of format 1: `1.json` holds some of what its release answered about `1.backup`
 * and `1.db.gz`. Like every sample, it is never made anew.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { checkBackup, restoreBackup } from '../../../../server/store/restore.ts';
import { openSqliteStore } from '../../../../server/store/sqlite.ts';
import { createApi } from '../../../../shared/index.ts';
import { eventAt } from '../../../support/event.ts';
import { temporaryFolder } from '../../../support/folder.ts';
import { startTestServer } from '../../../support/server.ts';

const FORMS = {
  async backup(sample: string, folder: string) {
    const store = openSqliteStore(folder);
    await restoreBackup(store, await checkBackup(`${sample}.backup`), () => {});
    await store.close();
  },
  database(sample: string, folder: string) {
    writeFileSync(`${folder}/upfloat.db`, gunzipSync(readFileSync(`${sample}.db.gz`)));
  },
};

describe('the small sample of format 1', () => {
  it.each(Object.keys(FORMS))('opens from a %s as it was left, and plays on', async (form) => {
    const sample = `${import.meta.dirname}/1`;
    const { tournaments, playerToken, member, discord } = JSON.parse(
      readFileSync(`${sample}.json`, 'utf8'),
    );
    const [played, imported] = tournaments.map(({ id }) => ({ id }));
    // A report waits in the sample, and must not have counted by itself since.
    vi.setSystemTime(tournaments[0].snapshot.createdAt + 60_000);
    const folder = temporaryFolder();
    await FORMS[form](sample, folder.path);
    const server = await startTestServer({ DATA_DIR: folder.path });
    onTestFinished(() =>
      server
        .close()
        .then(folder.remove)
        .then(() => void vi.useRealTimers()),
    );

    for (const { id, arbiterToken, snapshot, desk } of tournaments) {
      const event = eventAt(server, id, arbiterToken);
      expect(await event.snapshot()).toMatchObject(snapshot);
      expect(await event.api.getDesk({ id })).toMatchObject(desk);
      expect(await event.history()).toHaveLength(snapshot.seq);
    }
    const as = (token: string) => createApi({ url: server.url, token });
    const bot = as(server.botToken);
    expect(await as(playerToken).getMe(played)).toMatchObject({ player: 'p3', byesLeft: 0 });
    expect(await bot.getMember({ user: '10' })).toMatchObject(member);
    expect(await bot.getDiscordView(played)).toMatchObject(discord);
    const { notices } = await bot.leaseNotices({
      body: { lane: 'channel', limit: 9, seconds: 9 },
    });
    expect(notices.map(({ kind }) => kind)).toEqual(['missed', 'card']);
    const round = await bot.publishDraft({ ...imported, round: 2, body: {} });
    expect(round.boards).toMatchObject(tournaments[1].desk.draft.boards);
  });
});
