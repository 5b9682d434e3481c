import type { ComponentChildren, JSX, TargetedMouseEvent } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { isFramable } from '../../../shared/index.ts';

const IS_FRAMED = window.top !== window;

/** Changes the address without loading a page. With `replace`, Back skips the current one. */
export function navigate(href: string, { replace = false } = {}): void {
  if (replace) {
    history.replaceState(null, '', href);
  } else {
    history.replaceState({ scrollY }, '');
    history.pushState(null, '', href);
  }
  dispatchEvent(new PopStateEvent('popstate'));
}

/** How far down the reader was on leaving this view, if they have come back to it; else 0. */
export function savedScroll(): number {
  return history.state?.scrollY ?? 0;
}

/** The current address; the component is rendered again when it changes. */
export function useLocation(): URL {
  const [url, setUrl] = useState(() => new URL(location.href));
  useLayoutEffect(() => {
    const update = (): void => setUrl(new URL(location.href));
    addEventListener('popstate', update);
    return () => removeEventListener('popstate', update);
  }, []);
  return url;
}

/** @example segments('/t/abc/round/3') // ['t', 'abc', 'round', '3'] */
export function segments(pathname: string): string[] {
  return pathname.split('/').filter(Boolean);
}

interface LinkProps {
  href: string;
  /** Whether it leads to the view being shown. */
  current?: boolean;
  class?: string;
  title?: string;
  'aria-label'?: string;
  children: ComponentChildren;
}

/**
 * A link to another view of the same page. Between spectator, screen and desk, use `<a>`.
 * A view that may hold a token never opens in another site's frame.
 */
export function Link({ href, current, ...anchor }: LinkProps): JSX.Element {
  if (IS_FRAMED && !isFramable(new URL(href, location.href).pathname)) {
    return <a href={href} {...anchor} target="_blank" rel="noopener" />;
  }
  return (
    <a href={href} {...anchor} aria-current={current ? 'page' : undefined} onClick={onLinkClick} />
  );
}

function onLinkClick(event: TargetedMouseEvent<HTMLAnchorElement>): void {
  if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  const { href } = event.currentTarget;
  navigate(href, { replace: href === location.href });
  scrollTo(0, 0);
}
