import type { ComponentChildren, JSX } from 'preact';
import { Link } from '../common/router.tsx';

interface NotFoundProps {
  title: string;
  /** Where to go instead, and what to call it. */
  href: string;
  linkText: string;
  /** 2 under a tournament's own heading. */
  level?: 1 | 2;
  children: ComponentChildren;
}

/** Says that an address leads nowhere, and offers a link. */
export function NotFound({
  title,
  href,
  linkText,
  level = 1,
  children,
}: NotFoundProps): JSX.Element {
  const Heading = `h${level}` as const;
  return (
    <div class="empty">
      <Heading>{title}</Heading>
      <p class="muted">{children}</p>
      <Link class="button" href={href}>
        {linkText}
      </Link>
    </div>
  );
}
