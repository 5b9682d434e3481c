import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface WideTableProps {
  label: string;
  class: string;
  /** The custom properties from which its style sheet works out the columns' widths. */
  style: Record<`--${string}`, string | number>;
  /** The cells of the row of headings. */
  headings: ComponentChildren;
  /** Whether to open on the last columns, if not all of them fit. */
  opensAtEnd?: boolean;
  /** The bodies. */
  children: ComponentChildren;
}

/**
 * A table whose headings stay in view, and which scrolls sideways if it must, under the cells that
 * have the class `frozen`. Nothing in a box that scrolls can stick to the top of the window, so a
 * copy of the headings then stands outside the box and follows it.
 */
export function WideTable(props: WideTableProps): JSX.Element {
  const { label, style, headings, opensAtEnd, children } = props;
  const box = useRef<HTMLDivElement>(null);
  const copy = useRef<HTMLDivElement>(null);
  const [overflows, setOverflows] = useState(false);
  const follow = (): void => copy.current?.scrollTo(box.current?.scrollLeft ?? 0, 0);

  useLayoutEffect(() => {
    const outer = box.current as HTMLElement;
    const table = outer.firstElementChild as HTMLElement;
    const observer = new ResizeObserver(() =>
      setOverflows(table.offsetWidth > outer.clientWidth + 1),
    );
    observer.observe(outer);
    observer.observe(table);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    if (!overflows) return;
    if (opensAtEnd) box.current?.scrollTo(box.current.scrollWidth, 0);
    follow();
  }, [overflows]);

  const head = (): JSX.Element => (
    <thead>
      <tr>{headings}</tr>
    </thead>
  );
  return (
    <div class={overflows ? 'wide-table overflows' : 'wide-table'} style={style}>
      {overflows && (
        <div ref={copy} class="copied-headings" aria-hidden="true">
          <table class={`table ${props.class}`}>{head()}</table>
        </div>
      )}
      <div ref={box} class="columns" onScroll={follow}>
        <table class={`table ${props.class}`} aria-label={label}>
          {head()}
          {children}
        </table>
      </div>
    </div>
  );
}
