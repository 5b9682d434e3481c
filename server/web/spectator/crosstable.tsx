import type { JSX } from 'preact';
import { useContext, useMemo } from 'preact/hooks';
import {
  type Cell,
  cellsOf,
  formatPoints,
  isRoundRobin,
  type Player,
  type Round,
  type Snapshot,
  type Standing,
  type Standings,
} from '../../../shared/index.ts';
import { BYE_NAMES } from '../common/formatting.ts';
import { Points } from '../common/player-labels.tsx';
import { playersById } from '../common/players.ts';
import { PointsNotes } from '../common/points-notes.tsx';
import { memo } from '../common/rendering.ts';
import { Link } from '../common/router.tsx';
import { type Ranked, type RowFilter, useRankedRows } from '../common/use-ranked-rows.ts';
import { WideTable } from '../common/wide-table.tsx';
import { describeGame, markOf } from './game-labels.ts';
import { PlayerLink, TournamentPath } from './player-link.tsx';
import { Ranking } from './ranking.tsx';
import { RoundRobinGrid } from './round-robin-grid.tsx';
import type { ViewProps } from './view-props.ts';

export function Crosstable(props: ViewProps & { round: Round }): JSX.Element {
  const { settings, players } = props.snapshot;
  // A match reads better game by game.
  const Grid = isRoundRobin(settings) && players.length > 2 ? RoundRobinGrid : RoundByRound;
  return (
    <Ranking {...props} view="crosstable">
      {(table, filter) => <Grid snapshot={props.snapshot} table={table} {...filter} />}
    </Ranking>
  );
}

function RoundByRound(props: RowFilter & { snapshot: Snapshot; table: Standings }): JSX.Element {
  const { snapshot, table } = props;
  const { pinnedRows, shown, more } = useRankedRows(snapshot, table.rows, props);
  const renderRow = ({ row, player }: Ranked<Standing>): JSX.Element => (
    <tr key={player.id}>
      <td class="frozen num rank muted">{row.rank}</td>
      <Cells
        player={player}
        points={row.points}
        cells={JSON.stringify(cellsOf(snapshot, player.id, table.round))}
        players={playersById(snapshot)}
      />
    </tr>
  );
  const headings = (
    <>
      <th class="frozen num rank">
        <abbr title="Place">#</abbr>
      </th>
      <th class="frozen name">Player</th>
      <th class="frozen num number">
        <abbr title="Pairing number">No.</abbr>
      </th>
      <th class="frozen num points">Pts</th>
      {snapshot.rounds.slice(0, table.round).map(({ round }) => (
        <th key={round} class="round" aria-label={`Round ${round}`}>
          R{round}
        </th>
      ))}
    </>
  );
  const style = { '--columns': table.round, '--digits': String(snapshot.players.length).length };
  return (
    <>
      <WideTable
        class="crosstable ranking"
        label="Crosstable"
        style={style}
        headings={headings}
        opensAtEnd
      >
        <tbody class="pinned">{pinnedRows.map(renderRow)}</tbody>
        <tbody>{shown.map(renderRow)}</tbody>
      </WideTable>
      {more}
      <PointsNotes snapshot={snapshot} rows={table.rows} />
      <p class="muted small">
        Each round gives the player’s colour, the result, and the opponent’s pairing number (No.).
      </p>
    </>
  );
}

interface CellsProps {
  player: Player;
  points: number;
  /** As JSON, which is equal from one result to the next as no array is. */
  cells: string;
  players: Map<string, Player>;
}

/** All of a row but its place, which changes far more often. */
const Cells = memo(({ player, points, cells, players }: CellsProps) => {
  const path = useContext(TournamentPath);
  const games = useMemo(
    () => (JSON.parse(cells) as Cell[]).map((cell) => renderCell(cell, players, path)),
    [cells, players, path],
  );
  return (
    <>
      <th scope="row" class="frozen name">
        <PlayerLink player={player} />
      </th>
      <td class="frozen num number muted">{player.number}</td>
      <td class="frozen num points">
        <Points value={points} />
      </td>
      {games}
    </>
  );
});

function renderCell(cell: Cell, players: CellsProps['players'], path: string): JSX.Element {
  if (cell.kind === 'bye') {
    return (
      <td class="round bye" title={BYE_NAMES[cell.bye]}>
        <b>{formatPoints(cell.points)}</b> {cell.bye === 'zero' ? 'out' : 'bye'}
      </td>
    );
  }
  const mark = markOf(cell);
  const opponent = players.get(cell.opponent);
  const label = describeGame(cell, opponent);
  return (
    <td class={`round ${cell.colour} ${cell.result}`} title={label}>
      <Link
        href={`${path}/player/${cell.opponent}`}
        aria-label={`${mark} ${opponent?.number}: ${label}`}
      >
        <b>{mark}</b> {opponent?.number}
      </Link>
    </td>
  );
}
