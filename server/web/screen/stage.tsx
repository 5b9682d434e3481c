import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Snapshot } from '../../../shared/index.ts';
import { Countdown } from '../common/countdown.tsx';
import { publicUrl } from '../common/public-url.ts';
import { QrCode } from '../common/qr-code.tsx';
import type { Listing } from './listings/listing.ts';
import { nameColumnWidths } from './name-width.ts';
import { plan } from './plan.ts';
import { Sheet } from './sheet.tsx';
import { useCycle } from './use-cycle.ts';
import { useRoom } from './use-room.ts';

export interface Turn {
  snapshot: Snapshot;
  seconds: number;
  /** Called after the last page, if other sections wait for their turn. */
  onEnd?(): void;
}

interface StageProps<Row> extends Turn {
  title: string;
  /** Beside the title, in lighter type. */
  detail?: string;
  /** A list to page through, or else `children`, which make one page. */
  listing?: Listing<Row>;
  children?: ComponentChildren;
}

/** One view of one tournament, filling the screen. */
export function Stage<Row>(props: StageProps<Row>): JSX.Element {
  const { snapshot, seconds, onEnd, title, detail, listing, children } = props;
  const body = useRef<HTMLElement>(null);
  const room = useRoom(body);
  const layout = room && listing && plan(listing, nameColumnWidths(snapshot.players), room);
  const pages = layout?.pages ?? 1;
  const { page, paused, turn } = useCycle({ pages, seconds, onEnd });
  const length = layout ? layout.columns * layout.rowsPerColumn : 0;
  const rows = listing?.rows.slice(page * length, (page + 1) * length) ?? [];
  const address = publicUrl(`/t/${snapshot.id}`);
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
        <QrCode text={address} label={`QR code for ${address}`} />
      </header>
      <main ref={body}>
        {children}
        {listing?.rows.length === 0 && <p class="message">{listing.empty}</p>}
        {listing && layout && rows.length > 0 && (
          <Sheet listing={listing} plan={layout} rows={rows} />
        )}
      </main>
      <footer>
        {snapshot.announcement && (
          <p class="announcement" role="status" dir="auto">
            {snapshot.announcement}
          </p>
        )}
        <div class="progress">
          {(pages > 1 || onEnd) && !paused && (
            <div key={turn} style={{ animationDuration: `${seconds}s` }} />
          )}
        </div>
        <p class="position">
          {listing && rows.length > 0 && `Page ${page + 1} of ${pages}, ${listing.describe(rows)}`}
          {paused && ' (held: press Space to go on)'}
        </p>
        <p class="address clipped">
          Follow on your phone: <b>{address.replace(/^https?:\/\//, '')}</b>
        </p>
      </footer>
    </>
  );
}
