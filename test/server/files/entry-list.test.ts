import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toCsv } from '../../../server/files/csv.ts';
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
