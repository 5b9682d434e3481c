import type { JSX } from 'preact';
import type { ApiError } from '../../../shared/index.ts';

/** In place of an answer that has not come: why it failed, or that it is on its way. */
export function Loading({ error }: { error?: ApiError }): JSX.Element {
  return (
    <p class={error ? 'callout warning' : 'loading muted'} role="status">
      {error?.message ?? 'Loading…'}
    </p>
  );
}

/** In place of a part of the page whose script did not come. */
export function NotLoaded({ what }: { what: string }): JSX.Element {
  return (
    <p class="callout warning">
      {what} could not be loaded. Check the connection, then reload the page.
    </p>
  );
}
