import type { ComponentChildren, JSX } from 'preact';

interface SectionProps {
  title: string;
  about?: string;
  children: ComponentChildren;
}

/** A heading, with a grid of fields beside it or under it. */
export function Section({ title, about, children }: SectionProps): JSX.Element {
  return (
    <section class="section" aria-label={title}>
      <div>
        <h2>{title}</h2>
        {about && <p class="muted small">{about}</p>}
      </div>
      <div class="fields">{children}</div>
    </section>
  );
}
