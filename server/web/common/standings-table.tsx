import type { FunctionComponent, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import {
  type Player,
  type Snapshot,
  type Standing,
  type Standings,
  tiebreakName,
} from '../../../shared/index.ts';
import { Awaiting } from './awaiting.tsx';
import { client } from './client.ts';
import { Dialog } from './dialog.tsx';
import { memo } from './memo.ts';
import { origin, tiebreakDecimals } from './notation.ts';
import { PlayerName } from './player-name.tsx';
import { Points } from './points.tsx';
import { TiebreakShares } from './tiebreak-shares.tsx';
import { useAnswer } from './use-answer.ts';
import { type Ranked, type Selection, useRankedRows } from './use-ranked-rows.ts';

type NameComponent = FunctionComponent<{ player: Player }>;

interface StandingsTableProps extends Selection {
  snapshot: Snapshot;
  standings: Standings;
  Name?: NameComponent;
}

interface Opened {
  player: Player;
  /** Which of the tie-breaks. */
  index: number;
}

/** Standings in which every tie-break value opens to show each round's share. */
export function StandingsTable(props: StandingsTableProps): JSX.Element {
  const { snapshot, standings, Name = PlayerName } = props;
  const [opened, setOpened] = useState<Opened | null>(null);
  const decimals = useMemo(() => tiebreakDecimals(standings), [standings]);
  const { onTop, shown, more } = useRankedRows(snapshot, standings.rows, props);
  const draw = ({ row, player }: Ranked<Standing>): JSX.Element => (
    <Row
      key={player.id}
      player={player}
      rank={row.rank}
      points={row.points}
      values={row.tiebreaks.map((value, index) => value.toFixed(decimals[index])).join(' ')}
      Name={Name}
      onOpen={setOpened}
    />
  );
  return (
    <>
      <div class="scroller">
        <table
          class="table standings"
          aria-label="Standings"
          style={{ '--tiebreaks': standings.tiebreaks.length }}
        >
          <thead>
            <tr>
              <th class="num rank">
                <abbr title="Place">#</abbr>
              </th>
              <th>Player</th>
              <th class="roomy origin">{snapshot.players.some(origin) && 'From'}</th>
              <th class="roomy num">Rating</th>
              <th class="num points">Pts</th>
              {standings.tiebreaks.map((code) => (
                <th key={code} class="num tiebreak">
                  <abbr title={tiebreakName(code)}>{code}</abbr>
                </th>
              ))}
            </tr>
          </thead>
          <tbody class="pinned">{onTop.map(draw)}</tbody>
          <tbody>{shown.map(draw)}</tbody>
        </table>
      </div>
      {more}
      {opened && (
        <Dialog title={opened.player.name} onClose={() => setOpened(null)}>
          <OpenedValue snapshot={snapshot} standings={standings} {...opened} />
        </Dialog>
      )}
    </>
  );
}

interface RowProps {
  player: Player;
  rank: number;
  points: number;
  /** The tie-breaks in one string, which is equal from one answer to the next as no array is. */
  values: string;
  Name: NameComponent;
  onOpen(opened: Opened): void;
}

const Row = memo(({ player, rank, points, values, Name, onOpen }: RowProps) => (
  <tr>
    <td class="num muted">{rank}</td>
    <th scope="row" class="clipped">
      <Name player={player} />
    </th>
    <td class="roomy muted small clipped">{origin(player)}</td>
    <td class="roomy num muted small">{player.rating}</td>
    <td class="num points">
      <Points value={points} />
    </td>
    {(values.match(/\S+/g) ?? []).map((value, index) => (
      <td key={index} class="num tiebreak">
        <button type="button" aria-haspopup="dialog" onClick={() => onOpen({ player, index })}>
          {value}
        </button>
      </td>
    ))}
  </tr>
));

function OpenedValue(props: Opened & { snapshot: Snapshot; standings: Standings }): JSX.Element {
  const { snapshot, standings, player, index } = props;
  const request = { id: snapshot.id, player: player.id, query: { round: standings.round } };
  const { answer, error } = useAnswer(() => client.getPlayerCard(request), player.id, standings);
  const tiebreak = answer?.tiebreaks[index];
  return tiebreak ? (
    <TiebreakShares snapshot={snapshot} tiebreak={tiebreak} />
  ) : (
    <Awaiting error={error} />
  );
}
