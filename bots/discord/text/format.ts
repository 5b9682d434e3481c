import { TimestampStyles, time } from 'discord.js';
import { formatPoints, plural } from '../../../shared/index.ts';

const DAY_MS = 86_400_000;

/** @example pointsText(0.5) // '½ point' */
export function pointsText(amount: number): string {
  return `${formatPoints(amount)} ${plural(Math.ceil(Math.abs(amount)), 'point')}`;
}

/** Discord shows it in the reader's own time zone, and counts down to it. */
export function timestamp(at: number, seenFrom: number = Date.now()): string {
  const isSoon = at - seenFrom < DAY_MS / 2;
  const clock = time(
    new Date(at),
    isSoon ? TimestampStyles.ShortTime : TimestampStyles.FullDateShortTime,
  );
  return `${clock} (${countdown(at)})`;
}

/** With its day, however soon it is, for someone who must check that it was understood. */
export function fullTimestamp(at: number): string {
  return timestamp(at, Number.NEGATIVE_INFINITY);
}

export function countdown(at: number): string {
  return time(new Date(at), TimestampStyles.RelativeTime);
}

export function smallPrint(text: string): string {
  return `-# ${text}`;
}
