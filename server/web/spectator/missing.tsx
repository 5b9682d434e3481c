import type { ComponentChildren, JSX } from 'preact';
import { Link } from '../common/router.tsx';

interface MissingProps {
  title: string;
  /** Where to go instead, and what to call it. */
  href: string;
  way: string;
  /** 2 under a tournament's own heading. */
  level?: 1 | 2;
  children: ComponentChildren;
}

/** Says that an address leads nowhere, and offers a way on. */
export function Missing({ title, href, way, level = 1, children }: MissingProps): JSX.Element {
  const Heading = `h${level}` as const;
  return (
    <div class="empty">
      <Heading>{title}</Heading>
      <p class="muted">{children}</p>
      <Link class="button" href={href}>
        {way}
      </Link>
    </div>
  );
}
