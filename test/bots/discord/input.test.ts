import { describe, expect, it } from 'vitest';
import { accountsFor } from '../../../bots/discord/input/account.ts';
import { formatDuration, parseDuration } from '../../../bots/discord/input/duration.ts';
import { parseStartTime } from '../../../bots/discord/input/start-time.ts';
import { parseZone, suggestZones, zoneName } from '../../../bots/discord/input/time-zone.ts';

/** A Friday. Europe's clocks go forward on the Sunday. */
const NOW = Date.parse('2026-03-27T15:00:00Z');

describe('a start time', () => {
  it.each([
    ['now', undefined, '03-27T15:00'],
    ['in 20 min', undefined, '03-27T15:20'],
    ['in 2 days', undefined, '03-29T15:00'],
    ['19:30 CET', undefined, '03-27T18:30'],
    ['<t:1774641600:F>', undefined, '03-27T20:00'],
    ['at 7pm', 'America/New_York', '03-27T23:00'],
    ['9:00', 'Asia/Kolkata', '03-28T03:30'],
    ['Monday 7pm', 'Europe/Berlin', '03-30T17:00'],
    ['in 2 days at 19:00', 'Europe/Berlin', '03-29T17:00'],
    ['in 20h', undefined, '03-28T11:00'],
    ['in 1h30', undefined, '03-27T16:30'],
    ['1.25 hours', undefined, '03-27T16:15'],
    ['48h', undefined, '03-29T15:00'],
    ['in twelve hours', undefined, '03-28T03:00'],
    ['20h', 'Berlin', '03-27T19:00'],
    ['20h30', 'Berlin', '03-27T19:30'],
    ['19.30', 'Berlin', '03-27T18:30'],
    ['20 Uhr', 'Berlin', '03-27T19:00'],
    ['1930 hours', 'Berlin', '03-27T18:30'],
    ['07:30', 'Berlin', '03-28T06:30'],
    ['today 7:30', 'Berlin', '03-27T18:30'],
    ['tonight 8', 'Berlin', '03-27T19:00'],
    ['tonight 1am', 'Berlin', '03-28T00:00'],
    ['8 in the evening', 'Berlin', '03-27T19:00'],
    ['midnight', 'Berlin', '03-27T23:00'],
    ['tomorrow - 7pm', 'Berlin', '03-28T18:00'],
    ['tomorrow, 19:30.', 'Berlin', '03-28T18:30'],
    ['Friday 7pm', 'Berlin', '03-27T18:00'],
    ['Friday 9am', 'Berlin', '04-03T07:00'],
    ['Sunday 3:30am', 'Berlin', '03-29T01:30'],
    ['Sunday 1:30am', 'Berlin', '03-29T00:30'],
    ['10/8 19:00', 'Europe/Berlin', '08-10T17:00'],
    ['10.8. 19:00', 'Europe/Berlin', '08-10T17:00'],
    ['10.08 19.30', 'Europe/Berlin', '08-10T17:30'],
    ['10/8 19:00', 'America/New York', '10-08T23:00'],
    ['25/12 19:00', 'UTC', '12-25T19:00'],
    ['4 July 8pm', 'BST', '07-04T19:00'],
    ['4 July 8pm', 'EST', '07-05T00:00'],
    ['July 4th at 8 p.m. EST', 'Berlin', '07-05T00:00'],
    ['19:30 Berlin', undefined, '03-27T18:30'],
    ['7pm New York time tomorrow', undefined, '03-28T23:00'],
    ['20:00 UTC+2', 'Tokyo', '03-27T18:00'],
    ['8pm IST', 'Dublin', '03-27T20:00'],
    ['8pm PKT', undefined, '03-27T15:00'],
    ['2026-08-10T10:00:00-04:00', undefined, '08-10T14:00'],
    ['25 October 02:30 UTC+01:00', 'Berlin', '10-25T01:30'],
    ['tomorrow 19:30', 'Tokyo', '03-29T10:30'],
    ['tomorrow 19:30', 'Honolulu', '03-29T05:30'],
    ['tonight 1am', 'Tokyo', '03-27T16:00'],
  ])('reads "%s" in %s', (text, zone, expected) => {
    expect(parseStartTime(text, zone, NOW)).toBe(Date.parse(`2026-${expected}Z`));
  });

  it.each([
    ['19:30', undefined, 'In which time zone'],
    ['in 2 days at 19:00', undefined, 'In which time zone'],
    ['19:30 Mars', undefined, "can't read"],
    ['10:00-12:00', 'UTC', "can't read"],
    ['7pm Christmas', 'UTC', "can't read"],
    ['31/2 19:00', 'Berlin', "can't read"],
    ['August 7pm', 'Berlin', "can't read"],
    ['25:00', 'UTC', 'No clock shows'],
    ['2h', 'Berlin', 'Type `in 2h`, or a time such as `2am` or `2pm`'],
    ['24h', 'Berlin', 'a time from now or a time of day'],
    ['8', 'Berlin', 'a time from now or a time of day'],
    ['7:30', 'Berlin', 'Type `7:30am` or `7:30pm`'],
    ['tomorrow 9:00', 'Chicago', 'Type `9am` or `9pm`'],
    ['in 2 days 8', 'Berlin', 'Type `8am` or `8pm`'],
    ['10/8 19:00', 'UTC', 'Type `10 August` or `8 October`'],
    ['10/8 19:00', 'Toronto', 'Which day'],
    ['10/8 19:00 EST', 'Berlin', 'Which day'],
    ['10.8. 19:00', 'Chicago', 'Which day'],
    ['next Saturday 7pm', 'Berlin', 'Type `28 March` or `4 April`'],
    ['Friday 10 August 7pm', 'Berlin', '10 August is a Monday'],
    ['Saturday midnight', 'Berlin', 'at the start of that day or at its end'],
    ['Sunday 2:30am', 'Berlin', 'the clocks go forward'],
    ['25 Oct 02:30', 'Berlin', '`25 October 02:30 UTC+01:00` for the second'],
    ['8pm IST', 'Berlin', 'more than one time zone'],
    ['last Friday 7pm', 'Berlin', 'in the past'],
    ['19:30', 'Mars/Olympus', "don't know the time zone"],
    ['tomorrow', 'UTC', 'At what time of day'],
    ['2026-03-27 14:00', 'UTC', 'in the past'],
    ['2062-03-27 14:00', 'UTC', 'more than a year'],
  ])('refuses "%s" in %s', (text, zone, reason) => {
    expect(() => parseStartTime(text, zone, NOW)).toThrow(reason);
  });
});

describe('a time zone', () => {
  it.each([
    ['europe/berlin', 'Europe/Berlin'],
    ['America/New York', 'America/New_York'],
    ['US/Eastern', 'America/New_York'],
    ['Kolkata', 'Asia/Kolkata'],
    ['Asia/Calcutta', 'Asia/Kolkata'],
    ['Kyiv', 'Europe/Kyiv'],
    ['São Paulo', 'America/Sao_Paulo'],
    ['Norway', 'Europe/Oslo'],
    ['BST', 'Europe/London'],
    ['est', 'America/New_York'],
    ['CEST', 'Europe/Berlin'],
    ['Pacific Time', 'America/Los_Angeles'],
    ['GMT', 'UTC'],
    ['UTC+2', 'UTC+02:00'],
    ['GMT−5', 'UTC-05:00'],
    ['+05:30', 'UTC+05:30'],
    ['Etc/GMT+2', 'UTC-02:00'],
  ])('reads "%s"', (text, zone) => {
    expect(parseZone(text)).toBe(zone);
    expect(parseZone(zone)).toBe(zone);
  });

  it.each([
    ['IST', 'Type `Asia/Kolkata`, `Europe/Dublin` or `Asia/Jerusalem`'],
    ['Canada', 'the nearest big city'],
    ['UTC+15', "don't know the time zone"],
    ['constructor', "don't know the time zone"],
  ])('refuses "%s"', (text, reason) => expect(() => parseZone(text)).toThrow(reason));

  it.each([
    ['ber', 'Europe/Berlin'],
    ['bst', 'Europe/London'],
    ['calcutta', 'Asia/Kolkata'],
    ['utc+2', 'UTC+02:00'],
  ])('is suggested first for "%s"', (typed, zone) => {
    expect(suggestZones(typed)[0]).toEqual({ name: zoneName(zone), value: zone });
  });

  it('is read from the name and the value of every suggestion', () => {
    const suggestions = suggestZones('');
    expect(suggestions.length).toBeGreaterThan(400);
    for (const { name, value } of suggestions)
      expect([parseZone(name), parseZone(value)]).toEqual([value, value]);
  });
});

describe('a length of time', () => {
  it.each([
    ['15', '15 minutes'],
    ['1h30', '1 hour 30 minutes'],
    ['1.5 Hours', '1 hour 30 minutes'],
    ['7 days', '1 week'],
    ['90s', '1 minute 30 seconds'],
    ['1m30', '1 minute 30 seconds'],
    ['1d12', '1 day 12 hours'],
    ['1,5h', '1 hour 30 minutes'],
    ['1:30h', '1 hour 30 minutes'],
    ['0:01:30', '1 minute 30 seconds'],
    ['half an hour', '30 minutes'],
    ['one and a half hours', '1 hour 30 minutes'],
    ['an hour and a half', '1 hour 30 minutes'],
    ['1 hour and 30 minutes', '1 hour 30 minutes'],
  ])('reads "%s"', (text, words) => expect(formatDuration(parseDuration(text))).toBe(words));

  it.each(['soon', '-5', '3+2', '2 months', '1,000', '1 30', '1s30', ''])(
    'refuses "%s"',
    (text) => {
      expect(() => parseDuration(text)).toThrow('length of time');
    },
  );

  it.each([
    ['10+5', 'is a time control'],
    ['1:30', 'Type `1h30` for hours, or `1m30` for minutes'],
    ['1.30h', 'Then type `1h30`'],
  ])('says what is wrong with "%s"', (text, reason) => {
    expect(() => parseDuration(text)).toThrow(reason);
  });
});

describe('a username', () => {
  it.each([
    ['Ada', ['lichess:Ada', 'chess.com:Ada']],
    ['lichess', ['lichess:lichess', 'chess.com:lichess']],
    ['https://lichess.org/@/Ada', ['lichess:Ada']],
    ['Chess.com Ada', ['chess.com:Ada']],
    ['Ada on Chess.com', ['chess.com:Ada']],
    ['Ada&x=1', []],
    ['https://example.org/@/Ada', []],
  ])('reads "%s"', (text, stored) => {
    expect(accountsFor(text).map((account) => account.stored)).toEqual(stored);
  });
});
