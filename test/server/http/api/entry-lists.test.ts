import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readEntryList } from '../../../../server/files/entry-list/entry-list.ts';
import { readWorkbook } from '../../../../server/files/read-workbook.ts';
import { createApi } from '../../../../shared/index.ts';
import { newEvent, numbered, refusal } from '../../../support/event.ts';
import { useTestServer } from '../../../support/suite-server.ts';

const server = useTestServer();

describe('entry lists', () => {
  it('previews a list, imports all of it or none, and lists every bad row', async () => {
    const { id, api, snapshot } = await newEvent(server, 1);
    const bad = 'Name;Elo\nAda;1800\nbea@example.org;900\n;1500';
    const problem = await refusal(api.importEntries({ id, body: bad }));
    expect([problem.status, problem.rows?.map(({ row }) => row)]).toEqual([422, [3, 4]]);
    expect((await snapshot()).players).toHaveLength(1);

    const body = 'Name;Elo\nAda;1800\nPlayer 1;3000';
    const { columns, entries } = await api.previewEntries({ id, body });
    expect(columns.map(({ field }) => field)).toEqual(['name', 'rating']);
    expect(entries.map((entry) => entry.alreadyEntered)).toEqual([false, true]);
    const unrated = await api.previewEntries({ id, body, query: { columns: 'name,' } });
    expect(unrated.entries[0].rating).toBeNull();
    expect(await api.importEntries({ id, body })).toMatchObject({
      added: ['p2'],
      alreadyEntered: 1,
    });
    expect(await api.importEntries({ id, body })).toMatchObject({ added: [], alreadyEntered: 2 });
  });

  it('updates players from a list that is imported again, and can undo that', async () => {
    const { id, api, snapshot, history } = await newEvent(server, 0);
    const head = 'Name;Elo;Club;FIDE ID\n';
    await api.importEntries({
      id,
      body: `${head}Tess Vane;1610;Oslo;\nOmar Red;1620;;42\nJiri Li;900;;\nAl;;;`,
    });
    const { players } = await snapshot();
    const body = `${head}Tess Vane;1624;;\nOmar Reed;1620;;042\nLi, Jiří;900;;\nIvy Shaw;1205;;`;
    const { entries, unlisted } = await api.previewEntries({ id, body });
    expect(entries.map(({ player, before }) => [player, before])).toEqual([
      ['p1', { rating: 1610 }],
      ['p2', { name: 'Omar Red' }],
      ['p3', { name: 'Jiri Li' }],
      [null, {}],
    ]);
    expect(unlisted).toEqual(['p4']);

    const { added, changed } = await api.importEntries({ id, body });
    expect(numbered(await snapshot())).toEqual([
      '1 Tess Vane',
      '2 Omar Reed',
      '3 Ivy Shaw',
      '4 Li, Jiří',
      '5 Al',
    ]);
    expect((await snapshot()).players[0]).toMatchObject({ id: 'p1', rating: 1624, club: 'Oslo' });
    expect((await history())[0]).toMatch(
      /^Tess Vane: changed rating from 1610 to 1624\..* Entered Ivy Shaw\.$/,
    );
    expect(await api.importEntries({ id, body })).toMatchObject({ added: [], changed: [] });

    for (const _ of [1, 2]) await api.changePlayers({ id, body: { edit: changed, remove: added } });
    expect((await snapshot()).players).toEqual(players);
  });

  it('keeps two people of one name apart, in a list and one by one', async () => {
    const { id, api, snapshot } = await newEvent(server, 0);
    const twins = 'Name,Grade\nWei Chen,3\nWei Chen,6';
    expect((await api.importEntries({ id, body: twins })).added).toEqual(['p1', 'p2']);
    expect((await api.importEntries({ id, body: twins })).added).toEqual([]);
    const third = {
      id,
      body: { name: 'Wei Chen' },
      query: { namesake: 'true' },
      idempotencyKey: 'k',
    };
    for (const _ of [1, 2]) expect(await api.addPlayer(third)).toEqual({ id: 'p3' });
    const fourth = { id, body: 'Wei Chen', query: { namesakes: '1' }, idempotencyKey: 'k' };
    for (const _ of [1, 2]) await api.importEntries(fourth);
    expect((await snapshot()).players).toHaveLength(4);

    await api.importEntries({ id, body: 'Name,Elo,Born\nAl Ng,1900,1970\nAl Ng,1200,' });
    const again = await api.previewEntries({ id, body: 'Name,Elo,Born\nAl Ng,1230,\nAl Ng,1890,' });
    expect(again.entries.map(({ player }) => player)).toEqual(['p6', 'p5']);
    await api.removePlayer({ id, player: 'p6' });
    const son = await api.importEntries({ id, body: 'Name,Elo,Born\nAl Ng,1900,2010' });
    expect([son.added, son.warnings[0].message]).toEqual([
      ['p7'],
      expect.stringContaining('another person'),
    ]);
  });

  it('renames nobody for a mistyped FIDE id', async () => {
    const { id, api, snapshot } = await newEvent(server, 0);
    await api.addPlayer({ id, body: { name: 'Ann Lee', fideId: '42' } });
    const { warnings } = await api.importEntries({ id, body: 'Name,Elo,FIDE ID\nBo Ng,900,42' });
    expect(warnings).toEqual([
      { row: 2, message: 'Row 2: Ann Lee has the FIDE id 42, so it is left out here.' },
    ]);
    expect(numbered(await snapshot())).toEqual(['1 Bo Ng', '2 Ann Lee']);
  });

  it('takes Lichess accounts from a form, and leaves out those that it cannot give', async () => {
    const { id, api } = await newEvent(server, 0);
    const accounts = async () =>
      ((await api.getDesk({ id })).accounts ?? []).map((it) => `${it.player} ${it.name}`).sort();
    const list = (...names: string[]) =>
      ['Name,Elo,What is your Lichess username?']
        .concat(names.map((name, at) => `Kim ${'ABCDEFG'[at]}son,1500,${name}`))
        .join('\n');
    const first = list(
      '@Ann',
      'https://lichess.org/@/bo/all',
      'cy',
      'ANN',
      'none',
      'a b',
      'g@x.org',
    );
    const { added, warnings } = await api.importEntries({ id, body: first });
    expect([added.length, await accounts()]).toEqual([7, ['p1 Ann', 'p2 bo', 'p3 cy']]);
    expect(warnings.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^An e-mail address or phone number was left out .* in row 8\.$/),
      expect.stringMatching(/^2 values were left out .* "none" in row 6 and "a b" in row 7\.$/),
      'Row 5: Kim Ason in row 2 has the same Lichess account, so it is left out here.',
    ]);
    expect((await api.importEntries({ id, body: list('ann', '', 'CY') })).changed).toEqual([]);

    // The second can't have the third's account, so keeps the one that the first asks for.
    const chain = await api.importEntries({ id, body: list('bo', 'cy', '', 'di') });
    expect([chain.changed, chain.warnings.map(({ row }) => row)]).toEqual([
      [{ id: 'p4', lichess: null }],
      [3, 2],
    ]);
    const swap = await api.importEntries({ id, body: list('bo', 'Ann') });
    expect(await accounts()).toEqual(['p1 bo', 'p2 Ann', 'p3 cy', 'p4 di']);
    await api.changePlayers({ id, body: { edit: [...swap.changed, ...chain.changed] } });
    expect(await accounts()).toEqual(['p1 Ann', 'p2 bo', 'p3 cy']);
  });

  it.each([
    ['Name,LiChess ID\nTess Vane,tv99', 'tv99'],
    ['Name,Username (Lichess)\nTess Vane,tv99', 'tv99'],
    ['Name,"Lichess name (or none)",Lichess rating\nTess Vane,tv99,1610', 'tv99'],
    ['Name,Do you have a Lichess account?,Lichess\nTess Vane,Yes,tv99', 'tv99'],
    ['Tess Vane\t1610\tlichess.org/@/tv99\nOmar Reed\t900\tlichess.org/@/or', 'tv99'],
    ['Lichess username,Rating\ntv99,1610', 'tv99'],
    ['Name,Lichess username\nTess Vane,07700900123\nAl Ng,al\nBo Ng,bo', null],
    ['Name,Lichess rating\nTess Vane,1610', undefined],
    ['Name,Lichess or Chess.com username\nTess Vane,tv99', undefined],
    ['Name,Username\nTess Vane,tv99', undefined],
  ])('finds the account in %j', async (body, account) => {
    expect((await readEntryList(body)).entries[0].lichess).toBe(account);
  });

  it('exports a workbook in which text stays text, and reads its players back', async () => {
    const { id, api, play } = await newEvent(server, 3);
    const odd = { name: '=HYPERLINK("x") <b>&', club: '007', birthYear: 2013 };
    await api.addPlayer({ id, body: odd });
    await play(1);
    const workbook = await api.exportWorkbook({ id });
    const sheets = await readWorkbook(workbook);
    expect(sheets.map(({ name }) => name)).toEqual([
      'Standings',
      'Crosstable',
      'Pairings',
      'Players',
    ]);
    for (const part of Object.values(unzipSync(workbook)))
      expect(strFromU8(part)).not.toMatch(/<f[ >]/);
    const { entries } = await api.previewEntries({
      id,
      body: workbook,
      query: { sheet: 'Players' },
    });
    expect(entries.map(({ before, player }) => [player, before])).toEqual(
      ['p1', 'p2', 'p3', 'p4'].map((it) => [it, {}]),
    );
    expect(entries[3]).toMatchObject({ name: odd.name, birthYear: 2013 });
    const [open] = await readWorkbook(
      await createApi({ url: server.url }).exportWorkbook({ id, query: { table: 'players' } }),
    );
    expect(open.rows[4].cells).toEqual(['4', odd.name, '', '', '', '007', '']);
  });
});
