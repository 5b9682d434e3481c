import { describe, expect, it } from 'vitest';
import { parseTimeControl, suggestTimeControls } from '../../../bots/discord/input/time-control.ts';
import { formatClock } from '../../../shared/index.ts';

const valuesFor = (typed: string) => suggestTimeControls(typed).map(({ value }) => value);

describe('a time control', () => {
  it.each([
    ['10+5', ['10+5', '10|5', '10 + 5', '10 5', '10/5', 'G/10+5', '１０＋５', '10+5 rapid']],
    ['10+5', ['10 min + 5 sec', '10m+5s', '10 minutes plus 5 seconds', 'Rapid 10 | 5']],
    ['15+0', ['15', '15+0', '15 min', '15 minutes', 'G15']],
    ['0.5+0', ['½+0', '1/2+0', '0.5+0', '0,5', '.5|0', '30 sec', '30s+0']],
    ['0.25+0', ['¼+0', '15s']],
    ['1.5+1', ['1½+1', '1 1/2 + 1', '1.5+1', '90s+1']],
    ['90+30', ['90+30', '1h30+30']],
    ['0+1', ['0+1']],
  ])('is read as %s', (clock, spellings) => {
    for (const typed of spellings) expect(formatClock(parseTimeControl(typed)), typed).toBe(clock);
  });

  it('can be turned off', () => {
    for (const typed of ['off', 'None', 'no', '-']) expect(parseTimeControl(typed)).toBeNull();
  });

  it.each([
    ['blitz', "can't read"],
    ['10+', "can't read"],
    ['10+5+3', "can't read"],
    ['-5', "can't read"],
    ['5+2.5', "can't read"],
    ['0+0', 'no time on it'],
    ['600+5', 'at most 180 minutes'],
    ['10+90', 'at most 60 seconds'],
    ['2.5+0', 'whole minutes'],
  ])('refuses %s', (typed, cause) => {
    expect(() => parseTimeControl(typed)).toThrow(cause);
  });

  it('is suggested, with what was typed first', () => {
    expect(valuesFor('7|3')).toEqual(['7+3']);
    expect(valuesFor('5 min')).toEqual(['5+0', '5+3']);
    expect(valuesFor('10+')).toEqual(['10+5', '10+0']);
    expect(valuesFor('bul')).toEqual(['2+1', '1+0']);
    expect(valuesFor('of')).toEqual(['off']);
    expect(valuesFor('999')).toEqual([]);
  });

  it("is read alike from a suggestion's words and from its value", () => {
    const suggestions = suggestTimeControls('');
    expect(suggestions[0].name).toBe('10+5 · rapid, in rounds of 35 minutes');
    for (const { name, value } of suggestions) {
      expect(parseTimeControl(name)).toEqual(parseTimeControl(String(value)));
    }
  });
});
