/** Who may enter is decided in one place, so each rule is tried through every way in. */
import { describe, expect, it } from 'vitest';
import { createApi, LIMITS } from '../../../../shared/index.ts';
import { eventAt, newEvent, refusal } from '../../../support/event.ts';
import { useTestServer } from '../../../support/suite-server.ts';
import { overwrite, trf } from '../../../support/trf.ts';

const server = useTestServer();
const as = (token?: string) => createApi({ url: server.url, token });

/** Made by the bot, so that a member can join it too. */
function openEvent(players: number, settings = {}) {
  const asBot = { url: server.url, adminToken: server.botToken };
  return newEvent(asBot, players, { registration: true, ...settings });
}

function waysIn({ id, api }, body: { name: string; fideId?: string }) {
  return {
    desk: () => api.addPlayer({ id, body }),
    form: () => as().register({ id, body }),
    discord: () => as(server.botToken).joinMember({ id, user: '7', body }),
  };
}

async function imported(body: string) {
  const { id, arbiterToken, warnings } = await as(server.adminToken).importTournament({ body });
  return { ...eventAt(server, id, arbiterToken), warnings };
}

describe('once the last round is paired', () => {
  async function inLastRound() {
    const event = await openEvent(5, { rounds: 2, lateEntryBye: 'half', checkIn: true });
    const players = ['p1', 'p2', 'p3', 'p4'];
    await event.api.checkInMany({ id: event.id, body: { present: true, players } });
    await event.play(1);
    await event.api.pairRound({ id: event.id, round: 2 });
    return event;
  }

  it('nobody gets points or a place by entering or checking in', async () => {
    const event = await inLastRound();
    const { id, api } = event;
    const before = await event.snapshot();
    const attempts = [
      ...Object.values(waysIn(event, { name: 'Late' })),
      () => api.importEntries({ id, body: 'Name\nLate' }),
      () => api.checkIn({ id, player: 'p5', body: { present: true } }),
      () => api.checkInMany({ id, body: { present: true } }),
    ];
    for (const attempt of attempts) {
      expect(await refusal(attempt())).toMatchObject({
        status: 409,
        code: 'closed',
        detail: 'The last round is paired, so entries are closed.',
      });
    }
    expect(await event.snapshot()).toEqual(before);
    await api.changeSettings({ id, body: { checkIn: false } });
    expect((await api.getStandings({ id })).rows).toHaveLength(4);
  });

  it('a repeated entry is still answered, and another round opens entries again', async () => {
    const { id, api } = await inLastRound();
    const body = { name: 'Player 1', rating: 3000 };
    expect(await api.addPlayer({ id, body })).toEqual({ id: 'p1' });
    await api.changeSettings({ id, body: { rounds: 3, checkIn: false } });
    await api.addPlayer({ id, body: { name: 'Late' } });
    expect((await api.getStandings({ id })).rows).toHaveLength(6);
  });
});

describe('a FIDE id', () => {
  it.each(['42', '0042'])("is one player's, written as %s", async (fideId) => {
    const event = await openEvent(2);
    const { id, api } = event;
    await api.editPlayer({ id, player: 'p1', body: { fideId: '42' } });
    const attempts = [
      ...Object.values(waysIn(event, { name: 'Bo', fideId })),
      () => api.editPlayer({ id, player: 'p2', body: { fideId } }),
    ];
    for (const attempt of attempts) expect((await refusal(attempt())).code).toBe('already-entered');
    await api.editPlayer({ id, player: 'p1', body: { fideId } });
    await api.editPlayer({ id, player: 'p1', body: { fideId: null } });
    await api.editPlayer({ id, player: 'p2', body: { fideId } });
  });

  it('that a file gives twice is pointed out, and holds up no other correction', async () => {
    const ids = ['42', '42', '0', '0'];
    const file = ids.reduce(
      (text, fideId, index) => overwrite(text, index + 1, 58, fideId.padStart(11)),
      trf(['', '', '', ''], 'XXR 3'),
    );
    const { id, api, warnings } = await imported(file);
    expect(warnings).toEqual([expect.stringContaining('More than one player has the FIDE id 42.')]);
    await api.editPlayer({ id, player: 'p1', body: { rating: 1234, fideId: '42' } });
    await api.addPlayer({ id, body: { name: 'New', fideId: '43' } });
  });
});

describe('a name', () => {
  it.each(['\u200b', '\u3164', '\u2800 \u00ad', '\u0301', '\u{e0041}\ufe0f'])(
    'must show something, which %j does not',
    async (name) => {
      const event = await openEvent(1);
      const { id, api } = event;
      const attempts = [
        ...Object.values(waysIn(event, { name })),
        () => api.editPlayer({ id, player: 'p1', body: { name } }),
        () => api.changeSettings({ id, body: { name } }),
      ];
      for (const attempt of attempts) {
        expect((await refusal(attempt())).detail).toMatch(/name: it holds only invisible/);
      }
    },
  );

  it('may be in any script, with the joiners that it needs', async () => {
    const { id, snapshot } = await openEvent(0);
    const names = ['丁立人', 'علی\u200cرضا', '👩\u200d🚀', 'Zoe\u0308'];
    for (const name of names) await as().register({ id, body: { name } });
    expect((await snapshot()).players.map(({ name }) => name).sort()).toEqual(names.toSorted());
  });

  it("can't pass for another by an invisible character", async () => {
    const { id } = await openEvent(1);
    const twin = as().register({ id, body: { name: 'Player\u200b  1' } });
    expect((await refusal(twin)).code).toBe('already-entered');
  });
});

describe("a file's texts", () => {
  it('are cut to the limits of the forms, with a warning, and can be exported', async () => {
    const title = `${'ž'.repeat(LIMITS.nameLength - 1)}😀${'ž'.repeat(20_000)}`;
    const file = trf(['', ''], `012 ${title}`, `022 ${'x'.repeat(500)}`, 'XXR 3');
    const { id, api, snapshot, warnings } = await imported(file);
    const { name, settings } = await snapshot();
    expect([name, settings.details.city]).toEqual(['ž'.repeat(99), 'x'.repeat(200)]);
    expect(warnings?.filter((text) => text.includes('is too long'))).toHaveLength(2);
    await api.changeSettings({ id, body: { name, details: settings.details } });
    expect(await api.exportTrf({ id })).toContain(`012 ${name}`);
    expect(await api.exportCsv({ id })).toContain('Player 1');
  });
});
