import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import {
  type Account,
  formatPoints,
  isRoundRobin,
  type Player,
  type PlayerId,
  takesEntries,
} from '../../../../shared/index.ts';
import { STATUS_NAMES } from '../../common/formatting.ts';
import { PlayerName } from '../../common/player-labels.tsx';
import { useDesk } from '../context.ts';
import { useOptimisticValue } from '../controls/use-optimistic-value.ts';
import { accountBadge, accountsByPlayer, isFlagged, isOnLichess } from '../online/accounts.ts';
import { checkIn } from './commands.ts';

interface PlayerTableProps {
  players: Player[];
  scores: Map<PlayerId, number>;
  onOpen(player: PlayerId): void;
}

export function PlayerTable({ players, scores, onOpen }: PlayerTableProps): JSX.Element {
  const { snapshot, desk } = useDesk();
  const hasScores = snapshot.rounds.length > 0;
  // The column stays after the last tick, or a name would slide under the finger.
  const wasExpected = useRef(false);
  wasExpected.current ||= hasScores && snapshot.players.some(({ status }) => status === 'expected');
  const hasCheckIn =
    takesEntries(snapshot) && (hasScores ? wasExpected.current : snapshot.settings.checkIn);
  const hasClubs = snapshot.players.some(({ club }) => club);
  const hasFederations = snapshot.players.some(({ federation }) => federation);
  const accounts = isOnLichess(snapshot) ? accountsByPlayer(desk) : null;

  function badges({ id, status }: Player): string[] {
    const byes = (desk.entries[id]?.byes ?? []).map(({ round, kind }) =>
      isRoundRobin(snapshot.settings)
        ? `Round ${round}: forfeits`
        : `Round ${round}: bye (${formatPoints(snapshot.pointSystem.byes[kind])})`,
    );
    const label = !(hasCheckIn && status === 'expected') && STATUS_NAMES[status];
    return label ? [label, ...byes] : byes;
  }

  return (
    <table class="table players" aria-label="Players">
      <thead>
        <tr>
          {hasCheckIn && <th class="centre">Here</th>}
          <th class="num">No.</th>
          <th class="name">Player</th>
          {accounts && <th class="wide-screen account">Lichess</th>}
          {hasClubs && <th class="wide-screen club">Club</th>}
          {hasFederations && <th class="wide-screen">Fed</th>}
          <th class="num">Rating</th>
          {hasScores && <th class="num">Pts</th>}
        </tr>
      </thead>
      <tbody>
        {players.map((player) => (
          <tr key={player.id} data-status={player.status}>
            {hasCheckIn && (
              <td class="centre here">
                <CheckInBox player={player} />
              </td>
            )}
            <td class="num muted">{player.number}</td>
            <th scope="row" class="name">
              <button type="button" aria-haspopup="dialog" onClick={() => onOpen(player.id)}>
                <span class="clipped">
                  <PlayerName player={player} />
                </span>{' '}
                {badges(player).map((text) => (
                  <span key={text} class="badge">
                    {text}
                  </span>
                ))}
                {accounts && <AccountBadge account={accounts.get(player.id)} />}
              </button>
            </th>
            {accounts && (
              <td class="wide-screen account muted small">{accounts.get(player.id)?.name}</td>
            )}
            {hasClubs && <td class="wide-screen club muted small">{player.club}</td>}
            {hasFederations && <td class="wide-screen muted small">{player.federation}</td>}
            <td class="num muted">{player.rating}</td>
            {hasScores && <td class="num">{formatPoints(scores.get(player.id) ?? 0)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function AccountBadge({ account }: { account: Account | undefined }): JSX.Element | null {
  const text = accountBadge(account);
  return text ? <span class={isFlagged(account) ? 'badge flagged' : 'badge'}>{text}</span> : null;
}

function CheckInBox({ player }: { player: Player }): JSX.Element | null {
  const context = useDesk();
  const { status, name } = player;
  const [present, setPresent] = useOptimisticValue(status !== 'expected', (value) =>
    checkIn(context, [player], value),
  );
  const mayUntick = status === 'active' && context.snapshot.rounds.length === 0;
  if (status !== 'expected' && !mayUntick) return null;
  return (
    <label>
      <input
        type="checkbox"
        aria-label={`${name} is here`}
        checked={present}
        onChange={(event) => setPresent(event.currentTarget.checked)}
      />
    </label>
  );
}
