import { describe, expect, it } from 'vitest';
import { accountsFor } from '../../../bots/discord/input/account.ts';
import { formatDuration, parseDuration } from '../../../bots/discord/input/duration.ts';
import { parseStartTime } from '../../../bots/discord/input/start-time.ts';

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
  ])('reads "%s" in %s', (text, zone, expected) => {
    expect(parseStartTime(text, zone, NOW)).toBe(Date.parse(`2026-${expected}Z`));
  });

  it.each([
    ['19:30', undefined, 'In which time zone'],
    ['in 2 days at 19:00', undefined, 'In which time zone'],
    ['19:30 Berlin', undefined, "can't read"],
    ['19:30', 'Mars/Olympus', "don't know the time zone"],
    ['tomorrow', 'UTC', 'At what time of day'],
    ['2026-03-27 14:00', 'UTC', 'in the past'],
    ['2062-03-27 14:00', 'UTC', 'more than a year'],
  ])('refuses "%s" in %s', (text, zone, reason) => {
    expect(() => parseStartTime(text, zone, NOW)).toThrow(reason);
  });
});

describe('a length of time', () => {
  it.each([
    ['15', '15 minutes'],
    ['1h30', '1 hour 30 minutes'],
    ['1.5 Hours', '1 hour 30 minutes'],
    ['7 days', '1 week'],
    ['90s', '1 minute 30 seconds'],
  ])('reads "%s"', (text, words) => expect(formatDuration(parseDuration(text))).toBe(words));

  it.each(['soon', '-5', '3+2', '2 months', '1,5 h'])('refuses "%s"', (text) => {
    expect(() => parseDuration(text)).toThrow('length of time');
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
