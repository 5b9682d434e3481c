import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toCsv } from '../../../server/files/csv.ts';
import { readEntryList } from '../../../server/files/entry-list/entry-list.ts';
import { ENTRY_FIELDS, type EntryField } from '../../../server/files/entry-list/fields.ts';
import { Entry, NewPlayer } from '../../../shared/schemas/entries.ts';

async function brief(input: string | Uint8Array, options?) {
  const { entries, problems } = await readEntryList(input, options);
  expect(problems).toEqual([]);
  return entries.map(({ name, rating, title }) => [name, rating, title]);
}
/** Each player as their details that are filled in. */
async function players(input: string | Uint8Array, options?) {
  const { entries, problems } = await readEntryList(input, options);
  expect(problems).toEqual([]);
  return entries
    .map(({ row: _, ...it }) => Object.values(it).filter(Boolean).join(' '))
    .join(' | ');
}
const messages = async (input: string | Uint8Array, options?) =>
  (await readEntryList(input, options)).problems.map(({ message }) => message);
const warnings = async (input: string | Uint8Array, options?) =>
  (await readEntryList(input, options)).warnings.map(({ message }) => message);

const TWO = [
  ['Núñez, Ana', 2105, 'WFM'],
  ['=Bo', null, null],
];

test.each([
  ['plain CSV', 'name,rating,title\n"Núñez, Ana",2105,WFM\n=Bo,,'],
  ['spaces after commas', 'Name, Rating, Title\n "Núñez, Ana", 2105, WFM\n=Bo, unrated, -'],
  ['pasted cells', 'No.\tTitle\tName\tRtg\n1\tWFM\tNúñez, Ana\t2,105\n2\t\t=Bo\t0'],
  ['pasted cells with no headings', '1\tWFM\tNúñez, Ana\t2105\n2\t\t=Bo\t'],
  ['Excel’s own hint', 'sep=;\r\nSpieler;Elo;Titel\r\nNúñez, Ana;2105,0;wfm\r\n=Bo;;\r\n'],
  ['names in two columns', 'First name,Surname,Elo,Title\nAna,Núñez,2105,WFM\n,=Bo,,NM'],
  ['"Name" beside a first name', 'Name;Vorname;Elo;Titel\nNúñez;Ana;2105;WFM\n=Bo;;;'],
  ['titles with no heading', 'No.\t\tName\tRtg\n1\tWFM\tNúñez, Ana\t2105\n2\t\t=Bo\t0.0'],
  ['a code block from a chat', '```csv\nName;Elo;Title\nNúñez, Ana;2105;WFM\n=Bo;;\n```'],
  ['our own export', toCsv([['Name', 'Rating', 'Title'], ...TWO])],
  [
    'Windows-1252 under a title',
    Buffer.from(
      'Entries;;\r\n;;\r\nName;Elo;Title\r\nNúñez, Ana;2105;WFM\r\n=Bo;;\r\n;;',
      'latin1',
    ),
  ],
  ['UTF-16', Buffer.from('\ufeffName\tElo\tTitle\nNúñez, Ana\t2105\tWFM\n=Bo\t\t', 'utf16le')],
])('%s gives the same players', async (_, input) => {
  expect(await brief(input)).toEqual(TWO);
});

test.each(['', 'Name\n'])('a plain list of names keeps its commas', async (heading) => {
  expect((await brief(`${heading}Núñez, Ana\nLi, Bo`)).map(([name]) => name)).toEqual([
    'Núñez, Ana',
    'Li, Bo',
  ]);
});

test('every field is read, and the preview shows how', async () => {
  const { columns, entries } = await readEntryList(
    'Player,Paid,Fed,Club/City,FIDE ID,Date of birth,Sex\nAna,yes,esp,Léon,2212345,23.04.1990,F',
  );
  expect(entries).toEqual([
    {
      row: 2,
      name: 'Ana',
      rating: null,
      title: null,
      federation: 'ESP',
      club: 'Léon',
      fideId: '2212345',
      birthYear: 1990,
      sex: 'w',
    },
  ]);
  expect(columns.slice(0, 2)).toEqual([
    { heading: 'Player', field: 'name', sample: ['Ana'] },
    { heading: 'Paid', field: null, sample: ['yes'] },
  ]);
});

test('the arbiter’s choice of columns overrules the guess', async () => {
  const list = 'Name,Elo,Blitz\nAna,2105,1980\nBo,1500,';
  expect(await players(list, { columns: ['name', null, 'rating'] })).toBe('Ana 1980 | Bo');
  expect(await players(list, { ratings: [3] })).toBe('Ana 1980 | Bo 1500');
  expect((await messages(list, { columns: ['name', 'club', 'club'] }))[0]).toContain('Two columns');
  expect((await messages(list, { columns: [null, 'rating'] }))[0]).toContain('No column holds');
});

// biome-ignore format: a list to a line
describe.each(Object.entries({
  'headings of other programs': [
    ['Nr;Name;Titel;Identnr;EloNat;EloInt;Geburt;Fed;Sex;KlubNr;Klub;FideIdent\n1;Zeller Mira;WFM;104233;0;2140;04.03.1994;AUT;W;2011;SK Tal;99000011\n2;Moos Till;;104234;1730;0;;AUT;;2011;SK Tal;0', 'Zeller Mira 2140 WFM AUT SK Tal 99000011 1994 w | Moos Till 1730 AUT SK Tal'],
    ['No;Name;ID no;Rtg nat;Rtg int;Birth;Clubno;FIDE-No;surname;first name\n1;Li Bo;7;1500;1600;19940304;1200;123456;Li;Bo', 'Li Bo 1600 123456 1994'],
    ['NAME;COUNTRY;BIRTHDAY;G;IDFIDE;ELOFIDE;KFIDE;IDNAT;ELONAT\nLi Bo;ITA;1990;m;812345;0;40;99;1440', 'Li Bo 1440 ITA 812345 1990'],
    ['Nom;Prénom;Elo;Rapide;Fede\nMOREL;Luc;1399 E;1500 N;FRA', 'MOREL, Luc 1399 FRA'],
    ['Name,USCF ID,USCF Rating,Section\nWren Tate,90000001,1850,Open', 'Wren Tate 1850'],
    ['Name,FIDE,ECF\nAna,2105,2000\nBo,,1650K', 'Ana 2105 | Bo 1650'],
    ['Name,FIDE,DWZ\nAna,2212345,1923-45', 'Ana 1923 2212345'],
    ['No.\tName\tFED\tRtg\tRtgI\tRtgN\n1\tOle\tAUT\t1990\t0\t1990\n2\tNina\tAUT\t1940\t1900\t1940', 'Ole 1990 AUT | Nina 1900 AUT'],
    ['Rank,Name,Rtg,Pts,Rp\n1,Ana,,3,2105\n2,Bo,1500,2,1600', 'Ana | Bo 1500'],
    ['Имя;Рейтинг\nЛосев Глеб;1850', 'Лосев Глеб 1850'],
    ['Sorszám;Versenyző;Élő-pont\n1;Szőke Győző;1600\n2;Tóth Enikő;1500', 'Szőke Győző 1600 | Tóth Enikő 1500'],
    ['Name;Born\nAna;32986\nBo;1,971\nCy;4 Mar 2009\nDi;04/03/94', 'Ana 1990 | Bo 1971 | Cy 2009 | Di'],
    ['Name,Strength\nAna,2105\nBo,1500', 'Ana 2105 | Bo 1500'],
    ['| Name | Elo |\n|:---|---:|\n| Ana | 2105 |', 'Ana 2105'],
  ],
  'a form’s answers': [
    ['Timestamp,Username,Player\'s name,Rating\n2027/01/05 10:11:12 AM GMT,t@example.org,Tess Vane,880', 'Tess Vane 880'],
    ['Timestamp,Email Address,Your full name,What is your rating?\n1/5/2027 10:11:12,t@example.org,Tess Vane,about 1610\n1/5/2027 10:12:12,o@example.org,Omar Reed,I don\'t have one', 'Tess Vane 1610 | Omar Reed'],
    ['Parent\'s name,Phone,Child\'s first name,Child\'s last name,School name,School year\nAl Vane,07700 900123,Tess,Vane,Hill School,4', 'Vane, Tess Hill School'],
    ['Lichess username,Name (as on your passport),Do you have a FIDE rating?,Rating (FIDE)\ntv99,Tess Vane,Yes,1610', 'Tess Vane 1610 tv99'],
    ['Email,Name,Your name,Grade\nanonymous,,Tess Vane,1610', 'Tess Vane 1610'],
    ['First name,Middle name,Last name,Name on card\nTess,Ann,Vane,Al Vane', 'Vane, Tess'],
    ['Username,Rating\ntess_v99,1610', 'tess_v99 1610'],
    ['Zeitstempel,Wie heißt du?\n05.01.2027 10:11:12,Tess Vane\n05.01.2027 10:12:12,Omar Reed', 'Tess Vane | Omar Reed'],
    ['Name,Rating,Gender,Country,FIDE ID\nTess,1610,Prefer not to say,Norway,No\nOmar,1880,Boy,US,Nil', 'Tess 1610 | Omar 1880 m'],
    ['Name,Rating\nA a,1850P\nB b,1500?\nC c,1432/12\nD d,(1399)\nE e,U1600\nF f,1400-1600\nG g,under 1200', 'A a 1850 | B b 1500 | C c 1432 | D d 1399 | E e | F f | G g'],
  ],
  'addresses and phone numbers': [
    ['t@example.org,Tess Vane,+44 7700 900123,1610', 'Tess Vane 1610'],
    ['Tess Vane\t5551234567\t1610\nOmar Reed\t5557654321\t1880', 'Tess Vane 1610 | Omar Reed 1880'],
    ['Tess Vane\t612345678\t1610', 'Tess Vane 1610'],
    ['Name,Club\nTess Vane <t@example.org>,555-0100', 'Tess Vane'],
    ['Tess Vane - t@example.org - 1610\nOmar Reed 07700 900123\nIvy Shaw 1205 (020 7946 0958)', 'Tess Vane 1610 | Omar Reed | Ivy Shaw 1205'],
  ],
  'no headings': [
    ['Lund\tErik\t1850\nLund\tSara\t1700\nvan Dam\tBen\t', 'Lund, Erik 1850 | Lund, Sara 1700 | van Dam, Ben'],
    ['Lund, Erik, 1850\nLund, Sara, 1700', 'Lund, Erik 1850 | Lund, Sara 1700'],
    ['Tess Vane\tOslo\t1610\t1994\nOmar Reed\tBergen\t1880\t2003', 'Tess Vane 1610 1994 | Omar Reed 1880 2003'],
    ['1\tAIM\tKira Ng\tRSA\t1790\n2\tAFM\tJan Bo\tRSA\t1620\n3\tFM\tSi Du\tRSA\t2210', 'Kira Ng 1790 RSA | Jan Bo 1620 RSA | Si Du 2210 FM RSA'],
    ['Nick\nPlayer One\nPage, Tom\nSum Wai', 'Nick | Player One | Page, Tom | Sum Wai'],
    ['Player 101\nPlayer 102\nPlayer 103', 'Player 101 | Player 102 | Player 103'],
  ],
  'typed lines': [
    ['1. Tess Vane 1610\n2) Omar Reed (1880)\n3 - Ivy Shaw - 1205\n4. Luc Morel', 'Tess Vane 1610 | Omar Reed 1880 | Ivy Shaw 1205 | Luc Morel'],
    ['Hi all,\nHere is the list for Friday:\n\n- FM Lund, Erik 2310\n- Tess Vane, 1610, paid\n- Ivy Shaw (unrated)\n\nThanks\nBob', 'Lund, Erik 2310 FM | Tess Vane 1610 | Ivy Shaw'],
    ['> • 1610 Tess Vane\n> • 880 Omar Reed', 'Tess Vane 1610 | Omar Reed 880'],
    ['Players:\nTess Vane: 1610\nOmar Reed', 'Tess Vane 1610 | Omar Reed'],
    ['No  Name          Fed  Rating\n 1  Vane, Tess    ENG  1610\n 2  Reed, Omar    USA  1880', 'Vane, Tess 1610 ENG | Reed, Omar 1880 USA'],
  ],
  'what stands around a table': [
    ['Winter Open 2027,,,\nNo.,,Name,Rtg\n1,FM,Roth Ben ,2290\n2,,Ng Kai ,0\n3,,,\n,,,\nMore: https://example.org/winter,,,\nPublished by the results server,,,', 'Roth Ben 2290 FM | Ng Kai'],
    ['Name,Rating,Paid\nAna,2105,TRUE\nBo,,\n,,FALSE\nAverage,2105,\n\n* provisional rating\nPrinted on 5 January 2027', 'Ana 2105 | Bo'],
    ['Club night entries\nAna\t2105\nSection B\nBo\t1500\n2 players', 'Ana 2105 | Bo 1500'],
    ['Chief arbiter:,Pat Smith\n\n1,Ana,2105\n2,Bo,1500\n,Cy Late,\n\n,Pat Smith,', 'Ana 2105 | Bo 1500 | Cy Late'],
    ['Name,Elo\nOpen,\nAna,2105\nU1400,\nBo,1300\nJuniors,\nCy,', 'Ana 2105 | Bo 1300 | Cy'],
    ['Name,Elo\nLi, Cy,1600\nAna,2105,comes late', 'Li, Cy 1600 | Ana 2105'],
  ],
  'repeats and namesakes': [
    ['Name,Grade,Email\nWei Chen,3,a@example.org\nWei Chen,6,b@example.org', 'Wei Chen | Wei Chen'],
    ['Time,Name,Rating,Email\n10:00,Bo Li,1500,b@example.org\n11:00,bo li,1550,b@example.org', 'bo li 1550'],
    ['Name,FIDE ID\nLi Bo,00123450\nCy,123450\n"Bo, Li",123450\nDi,0\nEd,000', 'Cy | Bo, Li 123450 | Di | Ed'],
  ],
}))('%s', (_, lists) => {
  test.each(lists)('%j', async (list, expected) => expect(await players(list)).toBe(expected));
});

// biome-ignore format: a list to a line
test.each([
  ['Name,Elo\nAna,2105', []],
  ['Name,Elo\nAna,\nBo,unrated', ['Nobody has a rating.']],
  ['Name,RtgN,RtgI\nAna,2000,2105', ['Each player gets the rating in "RtgI", or else "RtgN".']],
  ['Name,Elo,Best\nAna,2105,2200', ['"Best" looks like ratings, and is left out.']],
  ['Ana Li\t1990\nBo Ng\t2005', ['Column 2 is read as ratings, but could be years of birth.']],
  ['Name,Elo,Name,Elo\nAna,,Bo,1500\nCy,900,,', ['Column 3 is left out. Its first value is "Bo".', 'Column 4 looks like ratings, and is left out.']],
  ['Name,Elo\nAna,21o5\nBo,1500\nCy,strong', ['2 values were left out of "Elo", as each should be a rating: "21o5" in row 2 and "strong" in row 4.']],
  ['Open\nName,Elo\nAna,2105\nTotal,1', ['Rows 1 and 4 are not players: "Open" and "Total 1".']],
  ['Name,Elo\nAna,900\nBo,\n\nTown Hall', ['Below a gap, "Town Hall" is read as a player.']],
  ['Name,Elo\nMÃ¼ller,900\nJOÃO,800', ['The name in row 2 has a broken letter: "MÃ¼ller".']],
  ['Name,Elo\nAna,900\nana,900', ['Row 3: ana is also in row 2, and is entered once, from the later row.']],
  ['Name,Elo\nZo\ufffd,900', ['The name in row 2 has a broken letter: "Zo\ufffd".']],
  [Buffer.from('Name,Elo\n\xa3ucja \xaf\xf3\xb3\xe6,900', 'latin1'), [expect.stringContaining('read as Windows-1250')]],
])('the warnings of %j', async (list, expected) => expect(await warnings(list)).toEqual(expected));

describe.each(['\u200b', '\u3164', '\u200b \u2800\u0301'])('a cell of only %j', (invisible) => {
  test('is a missing name', async () => {
    const missing = ['Row 2: the name is missing.'];
    expect(await messages(`Name,Elo\n${invisible},1800`)).toEqual(missing);
    expect(await messages(`First name,Surname,Elo\n${invisible},${invisible},1800`)).toEqual(
      missing,
    );
  });

  test('is no part of a name, no club and no row', async () => {
    const list = `First name,Surname,Club\n${invisible},Li,${invisible}\n${invisible}`;
    expect(await readEntryList(list)).toMatchObject({
      entries: [{ name: 'Li', club: null }],
      problems: [],
    });
  });
});

test('a name keeps the invisible joiner that its spelling needs', async () => {
  expect(await brief('Name\nعلی\u200cرضا')).toEqual([['علی\u200cرضا', null, null]]);
});

describe('what is wrong', () => {
  test('is listed for every bad row, by its number in the spreadsheet', async () => {
    const list = `Name,Club,Elo\nAna,,21o5\n\n,,1800\nb@example.org,,900\nLi, Cy,Oslo,1600\n${'x'.repeat(101)},,900`;
    expect(await messages(list)).toEqual([
      'Row 4: the name is missing.',
      'Row 5: the name is missing. An e-mail address or a phone number is not a name.',
      expect.stringMatching(/^Row 6: .*Put quotes around a value that holds a comma/),
      expect.stringMatching(/^Row 7: .* is too long for a name/),
    ]);
  });

  test.each([
    ['holds no players', 'Name,Elo\n'],
    ['holds no players', ''],
    ['Row 3 has a quotation mark that is not closed', 'Name,Elo\nAna,2105\n"Bo,1700\nCy,1600'],
    ['Save it as CSV', '%PDF-1.7'],
    ['No column holds the names', 'Username,Elo\nt@example.org,1610'],
    ['the limit is 9999 players', 'Ana\n'.repeat(10_000)],
    ['the limit is 9999 players', '\n'.repeat(1e6)],
    ['Line 2 is over the limit', `Name\n${','.repeat(1e6)}`],
  ])('with the whole list is said once: %s', async (message, input) => {
    expect(await messages(input)).toEqual([expect.stringContaining(message)]);
  });
});

test('whatever is pasted gives problems, or entries that the API accepts', async () => {
  const piece = fc.constantFrom(...',;\t\n\n"\u202e', 'Name', 'Elo', 'Born', 'Ana', '1999', 'GM');
  const text = fc.array(fc.oneof(piece, piece, fc.string({ unit: 'binary' })), { size: 'medium' });
  await fc.assert(
    fc.asyncProperty(text, async (pieces) => {
      const { entries, problems } = await readEntryList(pieces.join(''));
      expect(entries.length + problems.length).toBeGreaterThan(0);
      for (const { row: _, ...entry } of entries) Entry.parse(entry);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('whatever a cell holds, its row is refused or the API takes it unchanged', async () => {
  const odd = fc.constantFrom(
    ...' \'".,-=\u00a0\u0085\u0301\u200b\u2028\u202e\u2800\u3164\ufeffßıſK',
  );
  const cell = fc.oneof(
    fc.string({ unit: odd, maxLength: 3 }),
    fc.string({ unit: fc.oneof(odd, fc.string({ unit: 'binary', maxLength: 1 })) }),
    fc.stringMatching(/^\d{1,13}$/),
    fc.integer({ min: 1700, max: 2200 }).map(String),
    // U+0958 becomes two characters when it is normalised.
    fc
      .tuple(fc.constantFrom(...'a🏆\u0958'), fc.integer({ min: 45, max: 105 }))
      .map(([letter, count]) => letter.repeat(count)),
    fc.constantFrom('wgm', 'm', 'F', 'nor', '2,040', '10,000', '1.2.1990'),
  );
  const fields = Object.keys(ENTRY_FIELDS) as EntryField[];
  const accepted = new Set<string>();
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...fields), cell, async (field, text) => {
      const row = field === 'name' ? { name: text } : { lastName: 'Li', [field]: text };
      const columns = Object.keys(row) as EntryField[];
      const list = toCsv([
        [...columns, 'Paid'],
        [...Object.values(row), 'yes'],
      ] as string[][]);
      for (const { row: _, ...entry } of (await readEntryList(list, { columns })).entries) {
        expect(NewPlayer.parse(entry)).toEqual(entry);
        for (const [key, value] of Object.entries(entry)) if (value !== null) accepted.add(key);
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
  expect(accepted).toEqual(new Set(Object.keys(NewPlayer.shape)));
});
