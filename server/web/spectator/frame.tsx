import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Wordmark } from '../common/wordmark.tsx';

interface FrameProps {
  /** For the browser's tab and history. Left out, it stays as the server sent it. */
  title?: string;
  /** What stands opposite the wordmark. */
  corner?: ComponentChildren;
  footer?: ComponentChildren;
  children: ComponentChildren;
}

/** What every spectator page stands in. */
export function Frame({ title, corner, footer, children }: FrameProps): JSX.Element {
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
    <div class="frame">
      <header class="spread">
        <Wordmark />
        {corner}
      </header>
      <main ref={main} class="stack" tabIndex={-1}>
        {children}
      </main>
      {footer && <footer class="muted small">{footer}</footer>}
    </div>
  );
}
