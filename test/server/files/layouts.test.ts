/** Random players, written in random layouts, must be read back as the same players. */
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readEntryList } from '../../../server/files/entry-list/entry-list.ts';
import { writeWorkbook } from '../../../server/files/write-workbook.ts';

/** For another search: `LISTS_SEED=7 npx vitest run layouts`. */
const SEED = Number(process.env.LISTS_SEED ?? 1);
const RUNS = process.env.LISTS_SEED ? 5000 : 200;

const oneOf = (list: string) => fc.constantFrom(...list.split('|'));
const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { freq: 3 });

const player = fc.record({
  last: oneOf("Vane|Müller|O'Neill|van Dam|Ng|Núñez|Page|Smith-Jones|Sørensen|Club|Rank|Fed"),
  first: oneOf('Tess|Omar|José|Nick|Mary Ann|Bo|Björn|Will|Ida|Mia'),
  rating: maybe(fc.integer({ min: 400, max: 2850 })),
  title: fc.constantFrom(null, null, 'GM', 'FM', 'WIM'),
  federation: maybe(oneOf('NOR|GER|USA|IND')),
  club: maybe(oneOf('SK Talheim|Oslo, East|The "Rooks"|64 Squares')),
  hasId: fc.boolean(),
  birthYear: maybe(fc.integer({ min: 1940, max: 2018 })),
  sex: maybe(oneOf('m|w')),
});

const players = fc
  .uniqueArray(player, { minLength: 3, maxLength: 10, selector: (it) => it.first })
  .map((all) =>
    all.map(({ hasId, ...it }, index) => ({
      ...it,
      // Ratings that could all be years of birth are a true ambiguity, with a test of its own.
      rating: index < 2 ? 1234 + 300 * index : it.rating,
      fideId: hasId ? String(1_500_000 + 37 * index) : null,
    })),
  );

const HEADINGS = {
  name: "Name|Player|Spieler|Full name|Your name|Player's name|NAME|What is your name?",
  last: 'Surname|Last name|Nachname|Family Name|last_name',
  first: 'First name|Vorname|Prénom|Given name|firstName',
  rating: 'Rating|Elo|Rtg|EloInt|FIDE rating|USCF Rating|DWZ|What is your rating?|Rating (if any)|',
  title: 'Title|Titel|FIDE title|',
  federation: 'Fed|Federation|Country|Land',
  club: 'Club|Klub|Club/City|Team|Which club do you play for?',
  fideId: 'FIDE ID|FideIdent|ID FIDE|FIDE-No|Your FIDE number',
  birthYear: 'Born|Geburt|Date of birth|DOB',
  sex: 'Sex|Gender|Geschlecht',
  number: 'No.|Nr|#|',
  email: 'Email|Username|Email Address|',
  phone: 'Phone|Contact|Mobile number|',
  time: 'Timestamp|Zeitstempel',
  paid: 'Paid|Fee paid?',
  parent: "Parent's name|Emergency contact name",
};
const DETAILS = ['rating', 'title', 'federation', 'club', 'fideId', 'birthYear', 'sex'];
const OTHERS = ['number', 'email', 'phone', 'time', 'paid', 'parent'];
/** What can be told from its cells alone. */
const UNHEADED = ['rating', 'title', 'fideId', 'number', 'email', 'phone', 'time', 'paid'];

const layout = fc.record({
  columns: fc.shuffledSubarray([...DETAILS, ...OTHERS]),
  namePlace: fc.nat(),
  name: oneOf('first last|last, first|two columns'),
  headings: fc.record(
    Object.fromEntries(Object.entries(HEADINGS).map(([key, list]) => [key, oneOf(list)])),
  ),
  hasHeadings: fc.constantFrom(true, true, false),
  above: fc.subarray(['Winter Open 2027', 'Starting rank', '']),
  below: fc.subarray(['', 'Published by the results server', 'Source: https://example.org/a']),
  unrated: oneOf('|0|-|unrated'),
  mark: oneOf('||P|?|/12| E'),
  file: oneOf(',|;|\t|xlsx'),
  encoding: oneOf('pasted|utf-8|utf-16|windows-1252'),
  lineEnd: oneOf('\n|\r\n'),
  quoted: fc.boolean(),
});

const nameOf = ({ first, last }, style) =>
  style === 'first last' ? `${first} ${last}` : `${last}, ${first}`;

function cellsOf(person, index, { name, unrated, mark }) {
  const { rating, birthYear } = person;
  return {
    ...person,
    name: nameOf(person, name),
    rating: rating === null ? unrated : index % 2 && mark ? `${rating}${mark}` : rating,
    birthYear: birthYear && (index % 2 ? birthYear : `17.10.${birthYear}`),
    number: index + 1,
    email: `entry${index}@example.org`,
    phone: [`+44 7700 90012${index}`, `555-010${index % 10}`, `0170 123456${index}`][index % 3],
    time: `1/5/2027 10:${10 + index}:12`,
    paid: index % 2 ? 'yes' : 'no',
    parent: `Pat ${person.last}`,
  };
}

async function write(people, chosen, columns) {
  const rows = [
    ...chosen.above.map((text) => [text]),
    ...(chosen.hasHeadings ? [columns.map((key) => chosen.headings[key])] : []),
    ...people.map((it, index) => columns.map((key) => cellsOf(it, index, chosen)[key])),
    ...chosen.below.map((text) => [text]),
  ].map((cells) =>
    columns.map((_, index) => (cells[index] === '' ? null : (cells[index] ?? null))),
  );
  if (chosen.file === 'xlsx') return writeWorkbook([{ name: 'Entries', rows }]);
  const { file: delimiter, lineEnd, quoted, encoding } = chosen;
  const text = stringify(rows, { delimiter, record_delimiter: lineEnd, quoted });
  return encoding === 'pasted' ? text : iconv.encode(text, encoding);
}

const NO_DETAILS = Object.fromEntries(DETAILS.map((key) => [key, null]));

async function expectPlayers(file, expected, choices = {}) {
  const { entries, problems } = await readEntryList(file, choices);
  const read = { entries: entries.map(({ row: _, ...entry }) => entry), problems };
  expect(read, typeof file === 'string' ? file : undefined).toEqual({
    entries: expected,
    problems: [],
  });
}

test('a table is read back, whatever its columns, headings, notes and kind of file', async () => {
  const property = fc.asyncProperty(players, layout, async (people, chosen) => {
    const others = chosen.columns.filter((key) => chosen.hasHeadings || UNHEADED.includes(key));
    const names = chosen.name === 'two columns' ? ['last', 'first'] : ['name'];
    const columns = others.toSpliced(chosen.namePlace % (others.length + 1), 0, ...names);
    const expected = people.map((person) => ({
      ...NO_DETAILS,
      name: nameOf(person, chosen.name),
      ...Object.fromEntries(
        DETAILS.filter((it) => columns.includes(it)).map((it) => [it, person[it]]),
      ),
    }));
    // Two or three accents can't settle a code page, and the arbiter then chooses it.
    const choices = chosen.encoding === 'windows-1252' ? { encoding: chosen.encoding } : {};
    await expectPlayers(await write(people, chosen, columns), expected, choices);
  });
  await fc.assert(property, { seed: SEED, numRuns: RUNS });
}, 600_000);

test('a typed list is read back, however its lines are numbered and its ratings set off', async () => {
  const style = fc.record({
    mark: oneOf('|N. |N) |N |#N |- |• |* '),
    rating: oneOf(' R| (R)| - R|, R|: R| [R]|   R'),
    name: oneOf('first last|last, first'),
    above: oneOf('|Players:\n|Hi all, here is the list for Friday!\n\n'),
    below: oneOf('|\n\nSee you at seven'),
  });
  const property = fc.asyncProperty(players, style, async (people, chosen) => {
    const lines = people.map((it, index) =>
      [
        chosen.mark.replace('N', String(index + 1)),
        it.title ? `${it.title} ` : '',
        nameOf(it, chosen.name),
        it.rating ? chosen.rating.replace('R', String(it.rating)) : '',
      ].join(''),
    );
    await expectPlayers(
      chosen.above + lines.join('\n') + chosen.below,
      people.map((it) => ({
        ...NO_DETAILS,
        name: nameOf(it, chosen.name),
        rating: it.rating,
        title: it.title,
      })),
    );
  });
  await fc.assert(property, { seed: SEED, numRuns: RUNS });
}, 600_000);
