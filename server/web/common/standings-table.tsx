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
  const decimals = useMemo(() => tiebreakDecimals(standings), [standings]);
  const lengths = useMemo(() => tiebreakLengths(standings, decimals), [standings]);
  const hasAffiliations = useMemo(() => players.some(affiliation), [players]);
  const { pinnedRows, shown, more } = useRankedRows({ players }, standings.rows, props);
  const renderRow = ({ row, player }: Ranked<Standing>): JSX.Element => (
    <tr key={player.id}>
      <td class="frozen num rank muted">{row.rank}</td>
      <Cells
        player={player}
        points={row.annulled ? null : row.points}
        values={row.tiebreaks.map((value, index) => value.toFixed(decimals[index])).join(' ')}
        lengths={lengths.join(' ')}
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
        <th key={code} class="num tiebreak" style={{ '--length': lengths[index] }}>
          <abbr title={tiebreakName(code)}>{code}</abbr>
        </th>
      ))}
    </>
  );
  const style = {
    '--digits': String(standings.rows.length).length,
    '--tiebreaks': lengths.length,
    '--lengths': lengths.reduce((sum, length) => sum + length, 0),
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

/** For each tie-break, how many characters wide its column must be. */
function tiebreakLengths({ tiebreaks, rows }: Standings, decimals: number[]): number[] {
  return tiebreaks.map((code, index) => {
    const highest = rows.reduce((most, row) => Math.max(most, row.tiebreaks[index]), 0);
    return Math.max(code.length, highest.toFixed(decimals[index]).length);
  });
}

interface CellsProps {
  player: Player;
  /** Null for a player whose games are annulled. */
  points: number | null;
  /** The tie-breaks in one string, which is equal from one result to the next as no array is. */
  values: string;
  /** The widths of their columns, likewise. */
  lengths: string;
  Name: NameComponent;
  onOpen(opened: OpenedTiebreak): void;
}

/** All of a row but its place, which changes far more often. */
const Cells = memo(({ player, points, values, lengths, Name, onOpen }: CellsProps) => (
  <>
    <th scope="row" class="frozen name">
      <Name player={player} />
    </th>
    <td class="wide-screen muted small clipped">{affiliation(player)}</td>
    <td class="wide-screen num muted small">{player.rating}</td>
    <td class="num points">{points === null ? ANNULLED_MARK : <Points value={points} />}</td>
    {(values.match(/\S+/g) ?? []).map((value, index) => (
      <td key={index} class="num tiebreak" style={{ '--length': lengths.split(' ')[index] }}>
        {points !== null && (
          <button type="button" aria-haspopup="dialog" onClick={() => onOpen({ player, index })}>
            {value}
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
