import type { JSX } from 'preact';

export function Caption({ title, detail }: { title: string; detail: string }): JSX.Element {
  return (
    <h2 class="caption">
      {title} <span class="muted">{detail}</span>
    </h2>
  );
}
