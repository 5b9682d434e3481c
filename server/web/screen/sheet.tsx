import type { JSX } from 'preact';
import { PlayerName } from '../common/player-name.tsx';
import { useFresh } from '../common/use-fresh.ts';
import type { Column, Listing } from './listings/listing.ts';
import { nameWithin } from './name-width.ts';
import type { Plan } from './plan.ts';

interface SheetProps<Row> {
  listing: Listing<Row>;
  plan: Plan<Row>;
  /** Those of this page. */
  rows: Row[];
}

/** One page of a list, in columns. */
export function Sheet<Row>({ listing, plan, rows }: SheetProps<Row>): JSX.Element {
  const { shown, columns, rowsPerColumn, columnWidth, columnGap, fontSize, rowHeight } = plan;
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
    <div class="sheet" style={style}>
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
                <Line
                  key={index}
                  row={row}
                  listing={listing}
                  shown={shown}
                  nameRoom={plan.nameRoom}
                />
              ))}
            </tbody>
          </table>
        ))}
    </div>
  );
}

interface LineProps<Row> {
  row: Row;
  listing: Listing<Row>;
  shown: Column<Row>[];
  nameRoom: number;
}

function Line<Row>({ row, listing, shown, nameRoom }: LineProps<Row>): JSX.Element {
  const draw = (column: Column<Row>): JSX.Element => {
    if ('cell' in column) return <td class={column.class}>{column.cell(row)}</td>;
    const player = column.player(row);
    if (typeof player === 'string') return <td class="muted">{player}</td>;
    return (
      <td class={`clipped ${column.class} ${column.emphasised?.(row) ? 'strong' : ''}`}>
        <PlayerName player={{ title: player.title, name: nameWithin(player, nameRoom) }} />
      </td>
    );
  };
  return <tr class={useFresh(listing.board?.(row)) ? 'fresh' : undefined}>{shown.map(draw)}</tr>;
}
