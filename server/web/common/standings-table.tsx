import type { FunctionComponent, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import {
  type Player,
  type Snapshot,
  type Standing,
  type Standings,
  tiebreakName,
} from '../../../shared/index.ts';
import { ANNULLED_MARK } from './annulled.tsx';
import { Dialog } from './dialog.tsx';
import { affiliation, tiebreakDecimals } from './formatting.ts';
import { Loading } from './loading.tsx';
import { PlayerName, Points } from './player-labels.tsx';
import { PointsNotes } from './points-notes.tsx';
import { memo } from './rendering.ts';
import { TiebreakShares } from './tiebreak-shares.tsx';
import { type Ranked, type RowFilter, useRankedRows } from './use-ranked-rows.ts';
import { useCard } from './use-views.ts';
import { WideTable } from './wide-table.tsx';

type NameComponent = FunctionComponent<{ player: Player }>;

interface StandingsTableProps extends RowFilter {
  snapshot: Snapshot;
  standings: Standings;
  Name?: NameComponent;
}

interface OpenedTiebreak {
  player: Player;
  /** Which of the tie-breaks. */
  index: number;
}

/** Standings in which every tie-break value opens to show each round's share. */
export function StandingsTable({ snapshot, ...props }: StandingsTableProps): JSX.Element {
  const { standings } = props;
  const [opened, setOpened] = useState<OpenedTiebreak | null>(null);
  return (
    <>
      <Table {...props} players={snapshot.players} onOpen={setOpened} />
      <PointsNotes snapshot={snapshot} rows={standings.rows} />
      {opened && (
        <Dialog title={opened.player.name} onClose={() => setOpened(null)}>
          <OpenedTiebreakShares snapshot={snapshot} standings={standings} {...opened} />
        </Dialog>
      )}
    </>
  );
}

interface TableProps extends Omit<StandingsTableProps, 'snapshot'>, Pick<CellsProps, 'onOpen'> {
  players: Player[];
}

/** A result comes just before the standings that it gives, and need not draw the old ones again. */
const Table = memo((props: TableProps) => {
  const { players, standings, Name = PlayerName, onOpen } = props;
  const hasAffiliations = useMemo(() => players.some(affiliation), [players]);
  const { pinnedRows, shown, more } = useRankedRows({ players }, standings.rows, props);
  const columns = useColumns({
    ...standings,
    rows: [...pinnedRows, ...shown].map(({ row }) => row),
  });
  const renderRow = ({ row, player }: Ranked<Standing>): JSX.Element => (
    <tr key={player.id}>
      <td class="frozen num rank muted">{row.rank}</td>
      <Cells
        player={player}
        points={row.annulled ? null : row.points}
        values={row.tiebreaks}
        columns={columns}
        Name={Name}
        onOpen={onOpen}
      />
    </tr>
  );
  const headings = (
    <>
      <th class="frozen num rank">
        <abbr title="Place">#</abbr>
      </th>
      <th class="frozen name">Player</th>
      <th class="wide-screen affiliation">{hasAffiliations && 'From'}</th>
      <th class="wide-screen num">Rating</th>
      <th class="num points">Pts</th>
      {standings.tiebreaks.map((code, index) => (
        <th key={code} class="num tiebreak" style={{ '--length': columns[index].length }}>
          <abbr title={tiebreakName(code)}>{code}</abbr>
        </th>
      ))}
    </>
  );
  const style = {
    '--digits': String(standings.rows.length).length,
    '--tiebreaks': columns.length,
    '--lengths': columns.reduce((sum, { length }) => sum + length, 0),
  };
  return (
    <>
      <WideTable class="standings ranking" label="Standings" style={style} headings={headings}>
        <tbody class="pinned">{pinnedRows.map(renderRow)}</tbody>
        <tbody>{shown.map(renderRow)}</tbody>
      </WideTable>
      {more}
    </>
  );
});

/** A tie-break's column. Its length is in characters. */
interface Column {
  decimals: number;
  length: number;
}

/** They keep their identity for as long as they fit the rows, so that no row is drawn again for them. */
function useColumns(standings: Standings): Column[] {
  const columns = tiebreakDecimals(standings).map((decimals, index) => {
    const highest = standings.rows.reduce((most, row) => Math.max(most, row.tiebreaks[index]), 0);
    const { length } = standings.tiebreaks[index];
    return { decimals, length: Math.max(length, highest.toFixed(decimals).length) };
  });
  return useMemo(() => columns, [JSON.stringify(columns)]);
}

interface CellsProps {
  player: Player;
  /** Null for a player whose games are annulled. */
  points: number | null;
  values: number[];
  columns: Column[];
  Name: NameComponent;
  onOpen(opened: OpenedTiebreak): void;
}

/** All of a row but its place, which changes far more often. */
const Cells = memo(({ player, points, values, columns, Name, onOpen }: CellsProps) => (
  <>
    <th scope="row" class="frozen name">
      <Name player={player} />
    </th>
    <td class="wide-screen muted small clipped">{affiliation(player)}</td>
    <td class="wide-screen num muted small">{player.rating}</td>
    <td class="num points">{points === null ? ANNULLED_MARK : <Points value={points} />}</td>
    {values.map((value, index) => (
      <td key={index} class="num tiebreak" style={{ '--length': columns[index].length }}>
        {points !== null && (
          <button type="button" aria-haspopup="dialog" onClick={() => onOpen({ player, index })}>
            {value.toFixed(columns[index].decimals)}
          </button>
        )}
      </td>
    ))}
  </>
));

function OpenedTiebreakShares(
  props: OpenedTiebreak & { snapshot: Snapshot; standings: Standings },
): JSX.Element {
  const { snapshot, standings, player, index } = props;
  const { answer, error } = useCard(snapshot.id, player.id, standings.round);
  const tiebreak = answer?.tiebreaks[index];
  return tiebreak ? (
    <TiebreakShares snapshot={snapshot} tiebreak={tiebreak} />
  ) : (
    <Loading error={error} />
  );
}
