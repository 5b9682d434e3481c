import type { Player, Snapshot, Standing, Standings } from '../../../../shared/index.ts';
import { ANNULLED_MARK } from '../../common/annulled.tsx';
import { tiebreakDecimals } from '../../common/formatting.ts';
import { Points } from '../../common/player-labels.tsx';
import { withPlayers } from '../../common/players.ts';
import { ratingColumns } from './figures.tsx';
import { type Column, type Listing, numberWidth, rangeLabel } from './listing.ts';

type StandingRow = { row: Standing; player: Player };

export function standingListing(snapshot: Snapshot, standings: Standings): Listing<StandingRow> {
  const decimals = tiebreakDecimals(standings);
  const tiebreaks = standings.tiebreaks.slice(0, 3).map(
    (code, index): Column<StandingRow> => ({
      heading: code,
      class: 'end muted',
      width: 3.1,
      optional: index > 0 ? 1 : undefined,
      cell: ({ row }) => !row.annulled && row.tiebreaks[index].toFixed(decimals[index]),
    }),
  );
  return {
    rows: withPlayers(snapshot, standings.rows),
    columns: [
      {
        heading: '#',
        class: 'end key',
        width: numberWidth(standings.rows.length),
        cell: ({ row }) => row.rank,
      },
      { heading: 'Name', class: '', player: ({ player }) => player },
      ...ratingColumns<StandingRow>(snapshot, ({ player }) => player, 2),
      {
        heading: 'Pts',
        class: 'end strong',
        width: 2.3,
        cell: ({ row }) => (row.annulled ? ANNULLED_MARK : <Points value={row.points} />),
      },
      ...tiebreaks,
    ],
    describe: (page) => rangeLabel('place', page[0].row.rank, page[page.length - 1].row.rank),
    empty: 'Nobody has played yet.',
  };
}
