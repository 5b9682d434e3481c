import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toCsv } from '../../../server/files/csv.ts';
import { ENTRY_FIELDS, type EntryField } from '../../../server/files/entry-fields.ts';
import { readEntryList } from '../../../server/files/entry-list.ts';
import { Entry } from '../../../shared/schemas/entries.ts';

const brief = (input: string | Uint8Array, options?) => {
  const { entries, problems } = readEntryList(input, options);
  expect(problems).toEqual([]);
  return entries.map(({ name, rating, title }) => [name, rating, title]);
};
const messages = (input: string | Uint8Array, options?) =>
  readEntryList(input, options).problems.map(({ message }) => message);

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
])('%s gives the same players', (_, input) => {
  expect(brief(input)).toEqual(TWO);
});

test.each(['', 'Name\n'])('a plain list of names keeps its commas', (heading) => {
  expect(brief(`${heading}Núñez, Ana\nLi, Bo`).map(([name]) => name)).toEqual([
    'Núñez, Ana',
    'Li, Bo',
  ]);
});

test('every field is read, and the preview shows how', () => {
  const { columns, entries } = readEntryList(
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

test('the arbiter’s choice of columns overrules the guess', () => {
  const list = 'Name,Elo,Blitz\nAna,2105,1980';
  expect(brief(list, { columns: ['name', null, 'rating'] })).toEqual([['Ana', 1980, null]]);
  expect(messages(list, { columns: ['name', 'rating', 'rating'] })[0]).toContain('Two columns');
  expect(messages(list, { columns: [null, 'rating'] })[0]).toContain('No column holds the names');
});

describe.each(['\u200b', '\u3164', '\u200b \u2800\u0301'])('a cell of only %j', (invisible) => {
  test('is a missing name', () => {
    const missing = ['Row 2: the name is missing.'];
    expect(messages(`Name,Elo\n${invisible},1800`)).toEqual(missing);
    expect(messages(`First name,Surname,Elo\n${invisible},${invisible},1800`)).toEqual(missing);
  });

  test('is no part of a name, no club and no row', () => {
    const list = `First name,Surname,Club\n${invisible},Li,${invisible}\n${invisible}`;
    expect(readEntryList(list)).toMatchObject({
      entries: [{ name: 'Li', club: null }],
      problems: [],
    });
  });
});

test('a name keeps the invisible joiner that its spelling needs', () => {
  expect(brief('Name\nعلی\u200cرضا')).toEqual([['علی\u200cرضا', null, null]]);
});

test('FIDE ids that differ only in leading zeros are one id', () => {
  const list = 'Name,FIDE ID\nAna,00123450\nBo,123450\nCy,12345\nDi,0\nEd,000';
  expect(messages(list)).toEqual(['Row 3: it repeats the player of row 2.']);
  expect(readEntryList(list).entries.map(({ fideId }) => fideId)).toEqual([
    '00123450',
    '12345',
    null,
    null,
  ]);
});

describe('what is wrong', () => {
  test('is listed for every bad row, by its number in the spreadsheet', () => {
    const list =
      'Name,Elo,Title\nAna,21o5,boss\n\n,1800,\nBo,1700,\nbo,1700,\nLi, Cy,1600,FM\nZo\ufffd\nTotal,9000';
    expect(messages(list)).toEqual([
      expect.stringMatching(/^Row 2: "21o5" is not a rating.*; "boss" is not a title/),
      'Row 4: the name is missing.',
      'Row 6: it repeats the player of row 5.',
      expect.stringMatching(/^Row 7: .*a name with a comma needs quotes/),
      expect.stringMatching(/^Row 8: .* has a broken letter/),
      'Row 9: it is a total, not a player.',
    ]);
  });

  test.each([
    ['holds no players', 'Name,Elo\n'],
    ['holds no players', ''],
    ['Row 3 has a quotation mark that is not closed', 'Name,Elo\nAna,2105\n"Bo,1700\nCy,1600'],
    ['Save it as CSV', Buffer.from('PK\x03\x04\x14\0\0\0')],
    ['the limit is 9999 players', 'Ana\n'.repeat(10_000)],
    ['the limit is 9999 players', '\n'.repeat(1e6)],
    ['Line 2 is over the limit', `Name\n${','.repeat(1e6)}`],
  ])('with the whole list is said once: %s', (message, input) => {
    expect(messages(input)).toEqual([expect.stringContaining(message)]);
  });
});

test('whatever is pasted gives problems, or entries that the API accepts', () => {
  const piece = fc.constantFrom(...',;\t\n\n"\u202e', 'Name', 'Elo', 'Born', 'Ana', '1999', 'GM');
  const text = fc.array(fc.oneof(piece, piece, fc.string({ unit: 'binary' })), { size: 'medium' });
  fc.assert(
    fc.property(text, (pieces) => {
      const { entries, problems } = readEntryList(pieces.join(''));
      expect(entries.length + problems.length).toBeGreaterThan(0);
      for (const { row: _, ...entry } of entries) Entry.parse(entry);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('whatever a cell holds, its row is refused or the API takes it unchanged', () => {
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
  fc.assert(
    fc.property(fc.constantFrom(...fields), cell, (field, text) => {
      const row = field === 'name' ? { name: text } : { lastName: 'Li', [field]: text };
      const columns = Object.keys(row) as EntryField[];
      const list = toCsv([
        [...columns, 'Paid'],
        [...Object.values(row), 'yes'],
      ] as string[][]);
      for (const { row: _, ...entry } of readEntryList(list, { columns }).entries) {
        expect(Entry.parse(entry)).toEqual(entry);
        for (const [key, value] of Object.entries(entry)) if (value !== null) accepted.add(key);
      }
    }),
    { seed: 1, numRuns: 2000 },
  );
  expect(accepted).toEqual(new Set(Object.keys(Entry.shape)));
});
