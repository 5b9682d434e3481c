import type { ComponentChildren, JSX, RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Snapshot } from '../../../shared/index.ts';
import { Countdown } from '../common/countdown.tsx';
import { isLoopback } from '../common/loopback.ts';
import { QrCode } from '../common/qr-code.tsx';
import { publicUrl } from '../common/server.ts';
import type { Area } from './fit.ts';
import { layOut } from './list-layout.ts';
import { ListPage } from './list-page.tsx';
import type { Listing } from './listings/listing.ts';
import { nameColumnWidths } from './name-width.ts';
import { usePaging } from './use-paging.ts';

export interface SlideBasics {
  snapshot: Snapshot;
  seconds: number;
  /** Called after the last page, if other views or sections wait for their turn. */
  onEnd?(): void;
}

interface SlideLayoutProps<Row> extends SlideBasics {
  title: string;
  /** Beside the title, in lighter type. */
  detail?: string;
  /** Small print under the list. */
  note?: ComponentChildren;
  /** A list to page through, or pages ready made, or else `children`, which make one page. */
  listing?: Listing<Row>;
  pagesFor?(area: Area): { label: string; content: ComponentChildren }[];
  children?: ComponentChildren;
}

/** The header, the pages and the footer of a slide, filling the screen. */
export function SlideLayout<Row>(props: SlideLayoutProps<Row>): JSX.Element {
  const { snapshot, seconds, onEnd, title, detail, note, listing, pagesFor, children } = props;
  const body = useRef<HTMLElement>(null);
  const area = useArea(body);
  const layout = area && listing && layOut(listing, nameColumnWidths(snapshot.players), area);
  const made = area && pagesFor?.(area);
  const pages = layout?.pages ?? made?.length ?? 1;
  const { page, paused, timerStarts } = usePaging({ pages, seconds, onEnd });
  const length = layout ? layout.columns * layout.rowsPerColumn : 0;
  const rows = listing?.rows.slice(page * length, (page + 1) * length) ?? [];
  const label = listing && rows.length > 0 ? listing.describe(rows) : made?.[page].label;
  const address = publicUrl(`/t/${snapshot.id}`);
  const phonesCanOpen = !isLoopback(address);
  return (
    <>
      <header>
        <div class="titles">
          <h1 class="clipped">
            <bdi>{snapshot.name}</bdi>
          </h1>
          <h2>
            {title} {detail && <span>{detail}</span>}
          </h2>
        </div>
        <Countdown snapshot={snapshot} />
        {phonesCanOpen && <QrCode text={address} label={`QR code for ${address}`} />}
      </header>
      <main ref={body}>
        {children}
        {made?.[page].content}
        {listing?.rows.length === 0 && <p class="message">{listing.empty}</p>}
        {listing && layout && rows.length > 0 && (
          <ListPage listing={listing} layout={layout} rows={rows} />
        )}
      </main>
      <footer>
        {note && <div class="note">{note}</div>}
        {snapshot.announcement && (
          <p class="announcement" role="status" dir="auto">
            {snapshot.announcement}
          </p>
        )}
        <div class="progress">
          {(pages > 1 || onEnd) && !paused && (
            <div key={timerStarts} style={{ animationDuration: `${seconds}s` }} />
          )}
        </div>
        <p class="position">
          {label && `Page ${page + 1} of ${pages}, ${label}`}
          {paused && ' (held: press Space to go on)'}
        </p>
        {phonesCanOpen && (
          <p class="address clipped">
            Follow on your phone: <b>{address.replace(/^https?:\/\//, '')}</b>
          </p>
        )}
      </footer>
    </>
  );
}

/** The area inside an element, measured before the first paint and whenever it changes. */
function useArea(element: RefObject<HTMLElement | null>): Area | null {
  const [area, setArea] = useState<Area | null>(null);
  useLayoutEffect(() => {
    const box = element.current;
    if (!box) return;
    const measure = (): void => {
      const { width, height } = box.getBoundingClientRect();
      setArea({ width, height, shortSide: Math.min(innerWidth, innerHeight) });
    };
    const observer = new ResizeObserver(measure);
    observer.observe(box);
    measure();
    return () => observer.disconnect();
  }, [element]);
  return area;
}
