import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { table } from '../../cli/table.ts';
import { isPrintable } from '../../engine/plain-text.ts';

test('the letters that a table measures by itself are as wide as string-width says', async () => {
  const letters = Array.from({ length: 0x600 }, (_, code) => String.fromCharCode(code));
  for (const text of letters.filter(isPrintable).map((letter) => `a${letter}z`)) {
    const [, line] = await table([{ heading: '', right: true }], [[text], ['four']]);
    expect(line).toBe(' '.repeat(4 - stringWidth(text)) + text);
  }
});
