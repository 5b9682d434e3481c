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
export function StandingsTable(props: StandingsTableProps): JSX.Element {
  const { snapshot, standings, Name = PlayerName } = props;
  const [opened, setOpened] = useState<OpenedTiebreak | null>(null);
  const decimals = useMemo(() => tiebreakDecimals(standings), [standings]);
  const lengths = useMemo(() => tiebreakLengths(standings, decimals), [standings]);
  const { pinnedRows, shown, more } = useRankedRows(snapshot, standings.rows, props);
  const renderRow = ({ row, player }: Ranked<Standing>): JSX.Element => (
    <Row
      key={player.id}
      player={player}
      rank={row.rank}
      points={row.annulled ? null : row.points}
      values={row.tiebreaks.map((value, index) => value.toFixed(decimals[index])).join(' ')}
      Name={Name}
      onOpen={setOpened}
    />
  );
  const headings = (
    <>
      <th class="frozen num rank">
        <abbr title="Place">#</abbr>
      </th>
      <th class="frozen name">Player</th>
      <th class="wide-screen affiliation">{snapshot.players.some(affiliation) && 'From'}</th>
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
      <WideTable class="standings" label="Standings" style={style} headings={headings}>
        <tbody class="pinned">{pinnedRows.map(renderRow)}</tbody>
        <tbody>{shown.map(renderRow)}</tbody>
      </WideTable>
      {more}
      <PointsNotes snapshot={snapshot} rows={standings.rows} />
      {opened && (
        <Dialog title={opened.player.name} onClose={() => setOpened(null)}>
          <OpenedTiebreakShares snapshot={snapshot} standings={standings} {...opened} />
        </Dialog>
      )}
    </>
  );
}

/** For each tie-break, how many characters wide its column must be. */
function tiebreakLengths({ tiebreaks, rows }: Standings, decimals: number[]): number[] {
  return tiebreaks.map((code, index) => {
    const highest = rows.reduce((most, row) => Math.max(most, row.tiebreaks[index]), 0);
    return Math.max(code.length, highest.toFixed(decimals[index]).length);
  });
}

interface RowProps {
  player: Player;
  rank: number;
  /** Null for a player whose games are annulled. */
  points: number | null;
  /** The tie-breaks in one string, which is equal from one answer to the next as no array is. */
  values: string;
  Name: NameComponent;
  onOpen(opened: OpenedTiebreak): void;
}

const Row = memo(({ player, rank, points, values, Name, onOpen }: RowProps) => (
  <tr>
    <td class="frozen num rank muted">{rank}</td>
    <th scope="row" class="frozen name">
      <Name player={player} />
    </th>
    <td class="wide-screen muted small clipped">{affiliation(player)}</td>
    <td class="wide-screen num muted small">{player.rating}</td>
    <td class="num points">{points === null ? ANNULLED_MARK : <Points value={points} />}</td>
    {(values.match(/\S+/g) ?? []).map((value, index) => (
      <td key={index} class="num tiebreak">
        {points !== null && (
          <button type="button" aria-haspopup="dialog" onClick={() => onOpen({ player, index })}>
            {value}
          </button>
        )}
      </td>
    ))}
  </tr>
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
