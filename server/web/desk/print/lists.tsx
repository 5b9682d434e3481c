import type { ComponentChildren, JSX } from 'preact';
import {
  formatPoints,
  formatResult,
  type PlayerId,
  pairingScores,
  type Round,
} from '../../../../shared/index.ts';
import { ANNULLED_MARK } from '../../common/annulled.tsx';
import {
  byeName,
  byeScore,
  COLOUR_NAMES,
  standingsTitle,
  tiebreakDecimals,
} from '../../common/formatting.ts';
import { Loading } from '../../common/loading.tsx';
import { Piece, PlayerName } from '../../common/player-labels.tsx';
import { pairingsByName, playerOf, withPlayers } from '../../common/players.ts';
import { PointsNotes } from '../../common/points-notes.tsx';
import { useStandings } from '../../common/use-views.ts';
import { useDesk } from '../context.ts';

interface SheetProps {
  round: Round;
}

/** A heading, and the classes of the cells under it. */
type Column = [string, string];

interface ListProps {
  title: string;
  columns: Column[];
  rows: ComponentChildren[][];
}

/** The title is in the table's head, which a browser repeats on every page. */
function List({ title, columns, rows }: ListProps): JSX.Element {
  const { name } = useDesk().snapshot;
  return (
    <table class="sheet-list">
      <thead>
        <tr>
          <td colSpan={columns.length}>
            <h2>{title}</h2>
            <p>{name}</p>
          </td>
        </tr>
        <tr>
          {columns.map(([heading, className], index) => (
            <th key={index} class={className}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, index) => (
              <td key={index} class={columns[index][1]}>
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function ByBoard({ round }: SheetProps): JSX.Element {
  const { snapshot } = useDesk();
  const scoresBeforeRound = pairingScores(snapshot, round.round);
  function side(id: PlayerId): ComponentChildren[] {
    const player = playerOf(snapshot, id);
    return [
      <PlayerName player={player} />,
      player.rating,
      formatPoints(scoresBeforeRound.get(id) ?? 0),
    ];
  }
  const games = round.boards.map(({ board, white, black, result }) => [
    board,
    ...side(white),
    formatResult(result),
    ...side(black),
  ]);
  const byes = round.byes
    .filter(({ kind }) => kind !== 'zero')
    .map(({ player, kind }) => {
      const worth = byeScore(snapshot, kind);
      return ['', ...side(player), worth, byeName(snapshot, kind), '', ''];
    });
  const columnsOf = (colour: string): Column[] => [
    [colour, 'name'],
    ['Rating', 'num'],
    ['Pts', 'num'],
  ];
  return (
    <List
      title={`Round ${round.round} by board`}
      columns={[
        ['Board', 'num key'],
        ...columnsOf('White'),
        ['Result', 'result key'],
        ...columnsOf('Black'),
      ]}
      rows={[...games, ...byes]}
    />
  );
}

export function ByName({ round }: SheetProps): JSX.Element {
  const { snapshot } = useDesk();
  const rows = pairingsByName(snapshot, round).map(({ player, seat, bye }) => [
    <bdi>{player.name}</bdi>,
    seat?.board.board,
    seat && (
      <>
        <Piece colour={seat.colour} /> {COLOUR_NAMES[seat.colour]}
      </>
    ),
    seat ? <PlayerName player={playerOf(snapshot, seat.opponent)} /> : byeName(snapshot, bye),
  ]);
  const columns: Column[] = [
    ['Player', 'name key'],
    ['Board', 'num key'],
    ['Colour', 'colour'],
    ['Opponent', 'name'],
  ];
  return <List title={`Round ${round.round} by name`} columns={columns} rows={rows} />;
}

export function StandingsSheet({ round }: SheetProps): JSX.Element {
  const { snapshot } = useDesk();
  const { answer, error } = useStandings(snapshot.id, round.round);
  if (!answer) return <Loading error={error} />;
  const decimals = tiebreakDecimals(answer);
  const rows = withPlayers(snapshot, answer.rows).map(({ row, player }) => [
    row.rank,
    <PlayerName player={player} />,
    player.federation,
    player.rating,
    row.annulled ? ANNULLED_MARK : formatPoints(row.points),
    ...row.tiebreaks.map((value, index) => !row.annulled && value.toFixed(decimals[index])),
  ]);
  const columns: Column[] = [
    ['Place', 'num'],
    ['Player', 'name'],
    [snapshot.players.some(({ federation }) => federation) ? 'Fed' : '', ''],
    ['Rating', 'num'],
    ['Pts', 'num key'],
    ...answer.tiebreaks.map((code): Column => [code, 'num']),
  ];
  const { title, detail } = standingsTitle(snapshot, round);
  return (
    <>
      <List title={`${title} ${detail}`} columns={columns} rows={rows} />
      <PointsNotes snapshot={snapshot} rows={answer.rows} />
    </>
  );
}
