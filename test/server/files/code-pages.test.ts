import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeFile } from '../../../server/files/code-pages.ts';
import { ENCODING_IDS } from '../../../shared/encodings.ts';

const listOf = (names: string) => `Name;Rating\r\n${names.replaceAll('|', ';1850\r\n')};1700\r\n`;

test.each([
  ['windows-1250', 'Żółć, Łucja|Přibyl, Jiří|Szőke, Győző'],
  ['windows-1250', 'Petrović, Miloš|Kovačević, Đorđe'],
  ['windows-1250', 'Dvořák, Kateřina|Babić, Ivan'],
  ['windows-1251', 'Лосев, Глеб|Юдина, Вера'],
  ['windows-1252', 'Núñez, Ana|Peña, Iñaki'],
  ['windows-1252', 'Calò, Nicolò|Donà, Mosè'],
  ['windows-1252', 'Sørensen, Bjørn|O’Neill, Seán'],
  ['windows-1252', 'Müller, Jürgen|Peña, José|Lefèvre, Zoé|Åberg, Björn'],
  ['windows-1253', 'Γεωργίου, Μαρία|Κώστας, Ελένη'],
  ['windows-1254', 'Yılmaz, Ayşe|Doğan, Gülşen'],
  ['windows-1255', 'לוי, שרה|מזרחי, יוסף'],
  ['windows-1256', 'محمد, أحمد|علي, فاطمة'],
  ['windows-1257', 'Bērziņš, Jānis|Kalniņa, Līga'],
  ['gb18030', '王伟|李娜|张敏'],
  ['shift_jis', '佐藤 太郎|鈴木 花子'],
  ['euc-kr', '이서연|박지훈'],
  ['macintosh', 'Müller, Jürgen|Schröder, Käthe'],
])('%s is recognised from %s, and named', async (encoding, names) => {
  const text = listOf(names);
  expect(await decodeFile(iconv.encode(text, encoding))).toEqual({
    text,
    encoding,
    warning: expect.stringContaining('was read as'),
  });
});

test.each(['utf-8', 'utf-16le', 'utf-16be'])('%s needs no warning', async (encoding) => {
  for (const text of [listOf('Ann'), listOf('Żółć|王伟')]) {
    const bytes = iconv.encode(text, encoding, { addBOM: encoding !== 'utf-8' });
    expect(await decodeFile(bytes)).toEqual({ text, encoding: null, warning: null });
  }
});

test('a choice overrules the guess, and every choice can be read', async () => {
  const chosen = await decodeFile(iconv.encode('Babić', 'windows-1250'), 'windows-1250');
  expect(chosen).toEqual({ text: 'Babić', encoding: 'windows-1250', warning: null });
  for (const encoding of ENCODING_IDS) {
    expect((await decodeFile(Buffer.from('Ann'), encoding)).text).toBe('Ann');
  }
});
