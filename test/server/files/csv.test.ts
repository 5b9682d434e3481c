import { expect, test } from 'vitest';
import { toCsv } from '../../../server/files/csv.ts';

test('Excel gets a byte order mark, CRLF, and the decimals that go with its delimiter', () => {
  const rows = [['Peña, "Nes"', 2.5, null, -1]];
  expect(toCsv(rows)).toBe('\ufeff"Peña, ""Nes""",2.5,,-1\r\n');
  expect(toCsv(rows, { delimiter: ';' })).toBe('\ufeff"Peña, ""Nes""";"2,5";;-1\r\n');
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)', ' =1', '＝1'])('%j is not run as a formula', (text) => {
  expect(toCsv([[text]])).toBe(`\ufeff'${text}\r\n`);
});

test('a formula cannot hide behind the other delimiter', () => {
  expect(toCsv([['a;=1+1']])).toBe('\ufeff"a;=1+1"\r\n');
});
