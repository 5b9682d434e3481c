import type { JSX } from 'preact';
import { formatPoints } from '../../../shared/index.ts';

/** A score for a column: a whole number leaves room for the half, so that the figures line up. */
export function Points({ value }: { value: number }): JSX.Element {
  return <span class={Number.isInteger(value) ? 'whole' : undefined}>{formatPoints(value)}</span>;
}
