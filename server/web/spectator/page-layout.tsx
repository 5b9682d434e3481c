import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Wordmark } from '../common/wordmark.tsx';

interface PageLayoutProps {
  /** For the browser's tab and history. Left out, it stays as the server sent it. */
  title?: string;
  /** What stands opposite the wordmark. */
  headerEnd?: ComponentChildren;
  footer?: ComponentChildren;
  children: ComponentChildren;
}

/** The header and footer of every spectator page. */
export function PageLayout({ title, headerEnd, footer, children }: PageLayoutProps): JSX.Element {
  const main = useRef<HTMLElement>(null);
  const path = useRef(location.pathname);

  useEffect(() => {
    if (title) document.title = title;
  }, [title]);

  // A link that went away with its view would leave the keyboard and a screen reader nowhere.
  useEffect(() => {
    const hasMoved = path.current !== location.pathname;
    path.current = location.pathname;
    if (!hasMoved || document.activeElement !== document.body) return;
    const view = main.current?.querySelector<HTMLElement>('.view') ?? main.current;
    view?.focus({ preventScroll: true });
  });

  return (
    <div class="page">
      <header class="spread">
        <Wordmark />
        {headerEnd}
      </header>
      <main ref={main} class="stack" tabIndex={-1}>
        {children}
      </main>
      {footer && <footer class="muted small">{footer}</footer>}
    </div>
  );
}
