import { beforeAll, describe, expect, it } from 'vitest';
import { parseTrf } from '../../../../engine/index.ts';
import { createApi, createClient } from '../../../../shared/index.ts';
import { ROUTES } from '../../../../shared/routes.ts';
import { eventAt, newEvent, refusal } from '../../../support/event.ts';
import { useTestServer } from '../../../support/suite-server.ts';

const server = useTestServer({ demo: async () => ({ id: 'the-demo', arbiterToken: 'its-token' }) });

const CALLERS = [
  'nobody',
  'wrong token',
  'replaced arbiter',
  "another tournament's arbiter",
  "another tournament's player",
  'another player',
  'the player',
  'arbiter',
  'bot',
  'bot of another tournament',
  'Lichess bot',
  'Lichess bot of another tournament',
  'admin',
] as const;
type Caller = (typeof CALLERS)[number];

const ADMIN: Caller[] = ['admin'];
const BOTS: Caller[] = [...ADMIN, 'bot', 'bot of another tournament'];
const LICHESS_BOTS: Caller[] = [...ADMIN, 'Lichess bot', 'Lichess bot of another tournament'];
const ARBITERS: Caller[] = [...ADMIN, 'bot', 'Lichess bot', 'arbiter'];
const PLAYER: Caller[] = [...ARBITERS, 'the player'];

/** Written out apart from the route table, so that a slip in either shows. */
const ALLOWED: [readonly Caller[], string][] = [
  [
    CALLERS,
    `getServer listTournaments getTournament getStandings getCrosstable getPlayerCard explainRound
     exportTrf exportCsv exportWorkbook exportPgn getGames register startProof`,
  ],
  [[...PLAYER, 'another player'], 'getMe'],
  [
    PLAYER,
    'issuePlayerToken checkIn withdraw rejoin requestBye cancelBye report withdrawReport setAccount',
  ],
  [
    ARBITERS,
    `changeSettings deleteTournament setSchedule announce setForbidden finish cancel reopen
     issueArbiterToken getDesk getHistory addPlayer previewEntries importEntries checkInMany
     changePlayers editPlayer removePlayer pairRound takeBackRound amendRound pairDraft saveDraft discardDraft
     publishDraft explainDraft setResult correctColours adjustPoints getDiscordView sendFeed getFeed`,
  ],
  [[...ADMIN, 'bot'], 'joinMember startMemberProof changeBinding reportCardDeleted'],
  [[...ADMIN, 'Lichess bot'], 'sendSighting sendMoves setSiteStatus'],
  [LICHESS_BOTS, 'leaseWork takeAllowance pauseWork sendAnswers'],
  [[...BOTS, ...LICHESS_BOTS], 'createTournament importTournament'],
  [
    BOTS,
    `getChannel getMember changeMember forgetMember leaseNotices
     settleNotices getGuild changeGuild`,
  ],
  [ADMIN, 'startDemo'],
];
const TABLE = ALLOWED.flatMap(([callers, names]) =>
  names.split(/\s+/).map((name) => [name, callers] as const),
);

const OPEN = { playersReport: true, playersAskByes: true, playersWithdraw: true };

const play = { site: 'lichess', minutes: 5, increment: 0 } as const;

async function setUp() {
  const event = await newEvent({ url: server.url, adminToken: server.botToken }, 2, {
    ...OPEN,
    play,
  });
  const other = await newEvent(server, 2, OPEN);
  const playerOf = async ({ id, api }, player) =>
    (await api.issuePlayerToken({ id, player })).token;
  const tokens: Record<Caller, string | undefined> = {
    nobody: undefined,
    'wrong token': 'p1.not-a-token',
    'replaced arbiter': event.token,
    "another tournament's arbiter": other.token,
    "another tournament's player": await playerOf(other, 'p1'),
    'another player': await playerOf(event, 'p2'),
    'the player': await playerOf(event, 'p1'),
    arbiter: (await event.api.issueArbiterToken({ id: event.id, body: { replace: true } }))
      .arbiterToken,
    bot: server.botToken,
    'bot of another tournament': server.botToken,
    'Lichess bot': server.lichessBotToken(),
    'Lichess bot of another tournament': server.lichessBotToken(),
    admin: server.adminToken,
  };
  const idFor = (caller: Caller) =>
    caller.endsWith('bot of another tournament') ? other.id : event.id;
  return { tokens, idFor, ids: [event.id, other.id] };
}

describe('rights', () => {
  let shared: Awaited<ReturnType<typeof setUp>>;
  beforeAll(async () => {
    shared = await setUp();
  });

  it('are written down here for every route', () => {
    expect(TABLE.map(([name]) => name).sort()).toEqual(Object.keys(ROUTES).sort());
  });

  /** Its body is never valid, so a call that gets past the rights changes as little as may be. */
  async function status(name: string, caller: Caller, { tokens, idFor } = shared) {
    const api = createApi({ url: server.url, token: tokens[caller] });
    const params = { id: idFor(caller), player: 'p1', round: 2, board: 1, user: '1', channel: '1' };
    const body = ROUTES[name].body === 'file' ? '' : [];
    return api[name]({ ...params, ...(ROUTES[name].body && { body }) }).then(
      () => 200,
      (error) => error.status,
    );
  }

  it.each(TABLE)('%s', async (name, allowed) => {
    const seqs = () => {
      const visitor = createApi({ url: server.url });
      return Promise.all(shared.ids.map(async (id) => (await visitor.getTournament({ id })).seq));
    };
    const before = await seqs();
    for (const caller of CALLERS.filter((it) => !allowed.includes(it))) {
      const isKnown = CALLERS.indexOf(caller) >= CALLERS.indexOf('another player');
      const inPath = ROUTES[name].at.includes(':id') || caller.includes('bot');
      expect([caller, await status(name, caller)]).toEqual([caller, isKnown && inPath ? 403 : 401]);
    }
    expect(await seqs()).toEqual(before);
    const usesUp = ['deleteTournament', 'issuePlayerToken', 'removePlayer'].includes(name);
    for (const caller of allowed) {
      const answer = await status(name, caller, usesUp ? await setUp() : shared);
      expect([200, 400, 404, 409, 422], caller).toContain(answer);
    }
  });

  it('give every socket the public snapshot and no more, whatever its token', async () => {
    const [id] = shared.ids;
    const visible = await createApi({ url: server.url }).getTournament({ id });
    for (const caller of CALLERS) {
      const client = createClient({ url: server.url, token: shared.tokens[caller] });
      const snapshot = await new Promise((onChange) => client.watch(id, { onChange }));
      client.close();
      expect(snapshot).toEqual(visible);
    }
  });

  it('keep earlier arbiter tokens working unless they are replaced', async () => {
    const { id, api } = await newEvent(server, 0);
    const { arbiterToken } = await api.issueArbiterToken({ id, body: { replace: false } });
    const second = eventAt(server, id, arbiterToken).api;
    expect([await api.getMe({ id }), await second.getMe({ id })]).toEqual([
      { role: 'arbiter' },
      { role: 'arbiter' },
    ]);
    await second.issueArbiterToken({ id, body: { replace: true } });
    for (const old of [api, second]) expect((await refusal(old.getMe({ id }))).status).toBe(401);
  });

  it.each(['trf26', 'trf06'] as const)(
    'keep forbidden pairs and coming byes out of the public %s',
    async (format) => {
      const { id, api, play } = await newEvent(server, 6);
      await api.requestBye({ id, player: 'p1', round: 1, body: { kind: 'half' } });
      await play(1);
      const publicFile = () => createApi({ url: server.url }).exportTrf({ id, query: { format } });
      const before = await publicFile();
      await api.setForbidden({ id, body: { groups: [{ players: ['p2', 'p3'] }] } });
      await api.requestBye({ id, player: 'p4', round: 2, body: { kind: 'half' } });
      await api.requestBye({ id, player: 'p5', round: 4, body: { kind: 'zero' } });
      expect(await publicFile()).toBe(before);
      const half = { kind: 'bye', bye: 'half' };
      expect(parseTrf(before).tournament.players[0].outcomes).toEqual([half]);

      const { players, forbidden } = parseTrf(
        await api.exportTrf({ id, query: { format } }),
      ).tournament;
      expect(forbidden).toMatchObject([{ players: [2, 3] }]);
      expect(players[3].outcomes[1]).toEqual(half);
    },
  );

  it('keep an unlisted tournament off the lists, but for the admin', async () => {
    const { id, api } = await newEvent(server, 0);
    const listed = async (shelf, token?) => {
      const { tournaments } = await createApi({ url: server.url, token }).listTournaments({
        query: { shelf },
      });
      return tournaments.some((summary) => summary.id === id);
    };
    expect(await listed('live')).toBe(true);
    await api.changeSettings({ id, body: { unlisted: true } });
    expect([await listed('live'), await listed('unlisted', server.adminToken)]).toEqual([
      false,
      true,
    ]);
    expect((await refusal(listed('unlisted'))).status).toBe(401);
    expect((await refusal(listed('unlisted', server.botToken))).status).toBe(403);
  });
});
