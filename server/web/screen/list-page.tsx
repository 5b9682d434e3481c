import type { JSX } from 'preact';
import { useIsNewResult } from '../common/new-results.ts';
import { PlayerName } from '../common/player-labels.tsx';
import type { ListLayout } from './list-layout.ts';
import type { Column, Listing } from './listings/listing.ts';
import { nameWithin } from './name-width.ts';

interface ListPageProps<Row> {
  listing: Listing<Row>;
  layout: ListLayout<Row>;
  /** Those of this page. */
  rows: Row[];
}

/** One page of a list, in columns. */
export function ListPage<Row>({ listing, layout, rows }: ListPageProps<Row>): JSX.Element {
  const { shown, columns, rowsPerColumn, columnWidth, columnGap, fontSize, rowHeight } = layout;
  const parts = Array.from({ length: columns }, (_, index) =>
    rows.slice(index * rowsPerColumn, (index + 1) * rowsPerColumn),
  );
  const style = {
    fontSize: `${fontSize}px`,
    columnGap: `${columnGap}px`,
    gridTemplateColumns: `repeat(${columns}, ${columnWidth}px)`,
    '--row': `${rowHeight}px`,
  };
  return (
    <div class="list-page" style={style}>
      {parts
        .filter((part) => part.length > 0)
        .map((part, place) => (
          <table key={place}>
            <thead>
              <tr>
                {shown.map((column, index) => (
                  <th
                    key={index}
                    class={column.class}
                    style={{ width: 'width' in column ? `${column.width}em` : 'auto' }}
                  >
                    <span>{column.heading}</span>
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {part.map((row, index) => (
                <TableRow
                  key={index}
                  row={row}
                  listing={listing}
                  shown={shown}
                  maxNameWidth={layout.maxNameWidth}
                />
              ))}
            </tbody>
          </table>
        ))}
    </div>
  );
}

interface TableRowProps<Row> {
  row: Row;
  listing: Listing<Row>;
  shown: Column<Row>[];
  maxNameWidth: number;
}

function TableRow<Row>({ row, listing, shown, maxNameWidth }: TableRowProps<Row>): JSX.Element {
  const renderCell = (column: Column<Row>): JSX.Element => {
    if ('cell' in column) return <td class={column.class}>{column.cell(row)}</td>;
    const player = column.player(row);
    if (typeof player === 'string') return <td class="muted">{player}</td>;
    return (
      <td class={`clipped ${column.class} ${column.emphasised?.(row) ? 'strong' : ''}`}>
        <PlayerName player={{ title: player.title, name: nameWithin(player, maxNameWidth) }} />
      </td>
    );
  };
  return (
    <tr class={useIsNewResult(listing.board?.(row)) ? 'new-result' : undefined}>
      {shown.map(renderCell)}
    </tr>
  );
}
