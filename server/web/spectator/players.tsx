import type { JSX } from 'preact';
import { type Player, scores } from '../../../shared/index.ts';
import { affiliation, STATUS_NAMES } from '../common/formatting.ts';
import { Points } from '../common/player-labels.tsx';
import { memo } from '../common/rendering.ts';
import { useLazyRows } from '../common/use-lazy-rows.tsx';
import { FollowButton, type Following } from './following.tsx';
import { PlayerLink } from './player-link.tsx';
import { MatchCount, playerMatcher, SearchBox } from './search-box.tsx';
import type { ViewProps } from './view-props.ts';

/** The entries, by pairing number. */
export function Players({ snapshot, following, query }: ViewProps): JSX.Element {
  const { players, rounds } = snapshot;
  const matching = query ? players.filter(playerMatcher(query)) : players;
  const [shown, more] = useLazyRows(matching);
  const points = rounds.length > 0 ? scores(snapshot) : null;
  if (players.length === 0) {
    return <p class="empty muted">Nobody has entered yet. Entries appear here as they come.</p>;
  }
  return (
    <>
      <div class="tools">
        <SearchBox query={query} />
      </div>
      <table class="table players" aria-label="Players">
        <thead>
          <tr>
            <th class="num">
              <abbr title="Pairing number">No.</abbr>
            </th>
            <th class="name">Player</th>
            <th class="num rated">Rating</th>
            {points && <th class="num">Pts</th>}
            <th>
              <span class="visually-hidden">Follow</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {shown.map((player) => (
            <Row
              key={player.id}
              player={player}
              points={points?.get(player.id)}
              following={following}
            />
          ))}
        </tbody>
      </table>
      {more}
      <MatchCount query={query} count={matching.length} />
    </>
  );
}

interface RowProps {
  player: Player;
  /** Undefined before round 1. */
  points: number | undefined;
  following: Following;
}

const Row = memo(({ player, points, following }: RowProps) => (
  <tr>
    <td class="num muted">{player.number}</td>
    <th scope="row" class="name">
      <div>
        <PlayerLink player={player} />{' '}
        <span class="muted small clipped">
          {[STATUS_NAMES[player.status], affiliation(player)].filter(Boolean).join(' · ')}
        </span>
      </div>
    </th>
    <td class="num muted small">{player.rating}</td>
    {points !== undefined && (
      <td class="num points">
        <Points value={points} />
      </td>
    )}
    <td class="star">
      <FollowButton player={player} following={following} bare />
    </td>
  </tr>
));
