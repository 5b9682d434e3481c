import type { Player, Snapshot, Standing, Standings } from '../../../../shared/index.ts';
import { tiebreakDecimals } from '../../common/notation.ts';
import { Points } from '../../common/points.tsx';
import { withPlayers } from '../../common/roster.ts';
import { type Column, figures, type Listing, span } from './listing.ts';

type StandingRow = { row: Standing; player: Player };

export function standingListing(snapshot: Snapshot, standings: Standings): Listing<StandingRow> {
  const decimals = tiebreakDecimals(standings);
  const tiebreaks = standings.tiebreaks.slice(0, 3).map(
    (code, index): Column<StandingRow> => ({
      heading: code,
      class: 'end muted',
      width: 3.1,
      optional: index > 0,
      cell: ({ row }) => row.tiebreaks[index].toFixed(decimals[index]),
    }),
  );
  return {
    rows: withPlayers(snapshot, standings.rows),
    columns: [
      {
        heading: '#',
        class: 'end key',
        width: figures(standings.rows.length),
        cell: ({ row }) => row.rank,
      },
      { heading: 'Name', class: '', player: ({ player }) => player },
      {
        heading: 'Pts',
        class: 'end strong',
        width: 2.3,
        cell: ({ row }) => <Points value={row.points} />,
      },
      ...tiebreaks,
    ],
    describe: (page) => span('place', page[0].row.rank, page[page.length - 1].row.rank),
    empty: 'Nobody has played yet.',
  };
}
