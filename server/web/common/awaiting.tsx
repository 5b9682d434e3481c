import type { JSX } from 'preact';
import type { ApiError } from '../../../shared/index.ts';

/** Stands in for an answer that has not come: why it failed, or that it is on its way. */
export function Awaiting({ error }: { error?: ApiError }): JSX.Element {
  return (
    <p class={error ? 'notice warning' : 'awaiting muted'} role="status">
      {error?.message ?? 'Loading…'}
    </p>
  );
}
