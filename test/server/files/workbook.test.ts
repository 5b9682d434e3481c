import { spawnSync } from 'node:child_process';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { readEntryList } from '../../../server/files/entry-list/entry-list.ts';
import { writeWorkbook } from '../../../server/files/write-workbook.ts';

const LIST = [
  ['Name', 'Elo'],
  ['Ana', 2105],
];
const SHEET = 'xl/worksheets/sheet1.xml';

async function withSheet(rows: string) {
  const parts = unzipSync(await writeWorkbook([{ name: 'List', rows: LIST }]));
  const xml = strToU8(`<worksheet><sheetData>${rows}</sheetData></worksheet>`);
  return Buffer.from(zipSync({ ...parts, [SHEET]: xml }, { level: 1 }));
}

const problemOf = async (bytes) => (await readEntryList(bytes)).problems[0].message;

test('dates, long numbers and formulas are read as the sheet shows them', async () => {
  const born = { value: new Date('1994-03-04'), format: 'dd/mm/yy' };
  const rows = [[], [null, 'Name', 'Born', 'FIDE ID', 'Paid'], [null, 'Ana', born, 99000011, true]];
  const { entries } = await readEntryList(await writeXlsxFile(rows).toBuffer());
  expect(entries).toMatchObject([{ row: 3, name: 'Ana', birthYear: 1994, fideId: '99000011' }]);

  const sum = '<c r="A1" t="str"><f>C1</f><v>Bo Li</v></c><c r="B1"><f>1+1</f><v>1500</v></c>';
  const emptyToTheEnd = '<row r="1048576"><c r="XFD1048576" s="0"/></row>';
  const list = await readEntryList(await withSheet(`<row r="1">${sum}</row>${emptyToTheEnd}`));
  expect(list.entries).toMatchObject([{ name: 'Bo Li', rating: 1500 }]);
});

test('the sheet that holds a list is read, unless another is chosen', async () => {
  const bytes = await writeWorkbook([
    { name: 'Read me', rows: [['Pay at the door']] },
    { name: 'Open', rows: LIST },
    { name: 'Juniors', rows: [['1. Bo Li 900']] },
  ]);
  expect(await readEntryList(bytes)).toMatchObject({
    sheet: 'Open',
    entries: [{ name: 'Ana' }],
    warnings: [{ message: 'Only the sheet "Open" was read, not "Read me" and "Juniors".' }],
  });
  const { entries } = await readEntryList(bytes, { sheet: 'Juniors' });
  expect(entries).toMatchObject([{ name: 'Bo Li', rating: 900 }]);
  expect((await readEntryList(bytes, { sheet: 'X' })).problems[0].message).toContain(
    'no sheet "X"',
  );
});

test('a file that is no workbook is refused with its cause', async () => {
  const whole = await writeWorkbook([{ name: 'List', rows: LIST }]);
  expect(await problemOf(whole.subarray(0, whole.length / 2))).toMatch(/Save it again/);
  expect(await problemOf(await withSheet('<row r="1e9"/>'))).toContain('is damaged');
  expect(await problemOf(zipSync({ 'content.xml': strToU8('<a/>') }))).toContain('not an Excel');
  expect(await problemOf(Buffer.from('d0cf11e0a1b11ae1', 'hex'))).toContain('old .xls');
});

test('a workbook that would fill the memory is refused, with the heap capped at 256 MB', async () => {
  const large = await withSheet(' '.repeat(33 * 2 ** 20));
  const lying = Buffer.from(large);
  // Both places that state the sheet's unpacked size: its own header, and the directory.
  lying.writeUInt32LE(100, lying.indexOf(SHEET) - 8);
  lying.writeUInt32LE(100, lying.lastIndexOf(SHEET) - 22);
  const far = await withSheet('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>');
  const reader = import.meta.resolve('../../../server/files/entry-list/entry-list.ts');
  const script = `
    const { readEntryList } = await import(${JSON.stringify(reader)});
    for (const file of JSON.parse(fs.readFileSync(0)))
      console.log((await readEntryList(Buffer.from(file, 'base64'))).problems[0].message);`;
  const flags = ['--max-old-space-size=256', '--import=tsx', '--input-type=module'];
  const { stdout } = spawnSync(
    process.execPath,
    [...flags, '-e', `import fs from 'node:fs';${script}`],
    {
      input: JSON.stringify([large, lying, far].map((file) => file.toString('base64'))),
      encoding: 'utf8',
    },
  );
  expect(stdout.trim().split('\n')).toEqual([
    expect.stringContaining('unpacks to more than the limit of 32 MB'),
    expect.stringContaining('unpacks to more than the limit of 32 MB'),
    expect.stringContaining('spans more than the limit of 2,000,000 cells'),
  ]);
});
