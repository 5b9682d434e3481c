import { TimestampStyles, time } from 'discord.js';
import { formatPoints } from '../../../shared/index.ts';

const DAY_MS = 86_400_000;

/** @example count(2, 'board') === '2 boards' */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

export function points(amount: number): string {
  return `${formatPoints(amount)} ${amount > 0 && amount <= 1 ? 'point' : 'points'}`;
}

/** Discord shows it in the reader's own time zone, and counts down to it. */
export function moment(at: number, seenFrom: number = Date.now()): string {
  const isSoon = at - seenFrom < DAY_MS / 2;
  const clock = time(
    new Date(at),
    isSoon ? TimestampStyles.ShortTime : TimestampStyles.FullDateShortTime,
  );
  return `${clock} (${countdown(at)})`;
}

export function countdown(at: number): string {
  return time(new Date(at), TimestampStyles.RelativeTime);
}

export function listOf(items: string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}

/** Small print. */
export function aside(text: string): string {
  return `-# ${text}`;
}
