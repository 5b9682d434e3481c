import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import {
  type Cell,
  type Crosstable,
  cellsOf,
  type Player,
  type Snapshot,
  type Standings,
} from '../../../shared/index.ts';
import { ANNULLED_MARK } from '../common/annulled.tsx';
import { byeScore } from '../common/formatting.ts';
import { Points } from '../common/player-labels.tsx';
import { withPlayers } from '../common/players.ts';
import { PointsNotes } from '../common/points-notes.tsx';
import { Link } from '../common/router.tsx';
import { type Ranked, type RowFilter, useRankedRows } from '../common/use-ranked-rows.ts';
import { WideTable } from '../common/wide-table.tsx';
import { describeGame, markOf } from './game-labels.ts';
import { PlayerLink, TournamentPath } from './player-link.tsx';

type Line = Ranked<Crosstable['rows'][number]>;
type Game = Extract<Cell, { kind: 'board' }> & { round: number };

/** Players by players, in the order of the standings. */
export function RoundRobinGrid(
  props: RowFilter & { snapshot: Snapshot; table: Standings },
): JSX.Element {
  const { snapshot, table, pinned = [] } = props;
  const rows = table.rows.map((row) => ({
    ...row,
    cells: cellsOf(snapshot, row.player, table.round),
  }));
  const lines = withPlayers(snapshot, rows);
  const { shown, more } = useRankedRows(snapshot, rows, props);
  const worth = byeScore(snapshot, 'pairing');
  const headings = (
    <>
      <th class="frozen num rank">
        <abbr title="Number in this table">No.</abbr>
      </th>
      <th class="frozen name">Player</th>
      <th class="frozen num points">Pts</th>
      {lines.map(({ player }, index) => (
        <th key={player.id} class="round">
          <abbr title={player.name}>{index + 1}</abbr>
        </th>
      ))}
      <th class="wide-screen num place">Place</th>
    </>
  );
  const style = { '--columns': lines.length, '--digits': String(lines.length).length };
  return (
    <>
      <WideTable
        class="crosstable all-play-all"
        label="Crosstable"
        style={style}
        headings={headings}
      >
        <tbody>
          {shown.map((line) => (
            <Row
              key={line.player.id}
              line={line}
              lines={lines}
              isFollowed={pinned.includes(line.player.id)}
            />
          ))}
        </tbody>
      </WideTable>
      {more}
      <PointsNotes snapshot={snapshot} rows={table.rows} />
      <p class="muted small">
        Each row has a player’s results against the others, by their numbers in this table. A light
        square is a game with White, and a dark one with Black.{' '}
        {worth && `Each free round scores ${worth}.`}
      </p>
    </>
  );
}

function gamesOf({ row }: Line, opponent: Player): Game[] {
  return row.cells.flatMap((cell, index) =>
    cell.kind === 'board' && cell.opponent === opponent.id ? { ...cell, round: index + 1 } : [],
  );
}

function Row(props: { line: Line; lines: Line[]; isFollowed: boolean }): JSX.Element {
  const { line, lines, isFollowed } = props;
  const { row, player } = line;
  return (
    <tr class={isFollowed ? 'followed-row' : undefined}>
      <td class="frozen num rank muted">{lines.findIndex((it) => it.row === row) + 1}</td>
      <th scope="row" class="frozen name">
        <PlayerLink player={player} />
      </th>
      <td class="frozen num points">
        {row.annulled ? ANNULLED_MARK : <Points value={row.points} />}
      </td>
      {lines.map((other) => (
        <td key={other.player.id} class={other.row === row ? 'round self' : 'round'}>
          {gamesOf(line, other.player).map((game) => (
            <Result
              key={game.round}
              game={game}
              opponent={other.player}
              counts={!row.annulled && !other.row.annulled}
            />
          ))}
        </td>
      ))}
      <td class="wide-screen num muted">{row.rank}</td>
    </tr>
  );
}

function Result(props: { game: Game; opponent: Player; counts: boolean }): JSX.Element {
  const { game, opponent, counts } = props;
  const path = useContext(TournamentPath);
  const label = `${describeGame(game, opponent)} in round ${game.round}${counts ? '' : ', which does not count'}`;
  return (
    <Link
      href={`${path}/round/${game.round}`}
      class={counts ? game.colour : 'annulled'}
      title={label}
      aria-label={`${markOf(game)}: ${label}`}
    >
      <b>{markOf(game)}</b>
    </Link>
  );
}
