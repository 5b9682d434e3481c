import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  type Board,
  formatResult,
  pairingScores,
  type Round,
  type Snapshot,
} from '../../../shared/index.ts';
import { byeName, byeScore } from '../common/formatting.ts';
import { playerOf } from '../common/players.ts';
import { useLazyRows } from '../common/use-lazy-rows.tsx';
import { Boards } from './boards.tsx';
import { FollowButton } from './following.tsx';
import { PlayerLink } from './player-link.tsx';
import { RoundPicker } from './round-picker.tsx';
import { MatchCount, playerMatcher, SearchBox } from './search-box.tsx';
import type { ViewProps } from './view-props.ts';

/** A search that finds no more players than this offers to follow them. */
const FEW = 3;
/** A round of up to this many boards is rendered whole, for the browser's search and for print. */
const WHOLE_ROUND = 200;

/** A round's boards and results, with those of followed players on top. */
export function Pairings(props: ViewProps & { round: Round }): JSX.Element {
  const { snapshot, following, query, round } = props;
  const earlier = snapshot.rounds.slice(0, round.round - 1);
  const before = useMemo(
    () => pairingScores(snapshot, round.round),
    [snapshot.pointSystem, snapshot.players, ...earlier],
  );
  const found = query ? snapshot.players.filter(playerMatcher(query)) : [];
  const matching = query
    ? partOf(
        round,
        found.map(({ id }) => id),
        Number(query),
      )
    : round;
  const pinned = partOf(round, query ? [] : following.players);
  const [shown, more] = useLazyRows(matching.boards, matching.boards.length <= WHOLE_ROUND);
  const byes = matching.byes.filter(
    ({ player, kind }) =>
      query || kind !== 'zero' || playerOf(snapshot, player).status !== 'withdrawn',
  );
  return (
    <>
      <div class="tools">
        <RoundPicker {...props} view="round" current={round.round} />
        <SearchBox query={query} label="Find a player or a board" />
      </div>
      {pinned.boards.length + pinned.byes.length > 0 && (
        <section class="followed" aria-label="Following">
          <h2 class="small-heading">Following</h2>
          {pinned.boards.length > 0 && (
            <Boards
              snapshot={snapshot}
              label="Followed boards"
              boards={pinned.boards}
              scores={before}
            />
          )}
          <Byes snapshot={snapshot} byes={pinned.byes} />
          <p class="visually-hidden" role="status">
            {pinned.boards.map((board) => screenReaderText(snapshot, board)).join(' ')}
          </p>
        </section>
      )}
      {shown.length > 0 && (
        <Boards snapshot={snapshot} label={`Round ${round.round}`} boards={shown} scores={before} />
      )}
      {more}
      {!more && byes.length > 0 && (
        <section class="without-game">
          <h2 class="small-heading">Without a game</h2>
          <Byes snapshot={snapshot} byes={byes} />
        </section>
      )}
      {found.length > 0 && found.length <= FEW && (
        <ul class="follow-suggestions">
          {found.map((player) => (
            <li key={player.id}>
              <FollowButton player={player} following={following} />
              <PlayerLink player={player} />
            </li>
          ))}
        </ul>
      )}
      <MatchCount query={query} count={matching.boards.length + byes.length} />
    </>
  );
}

/** What a round holds for some players, and on one more board. */
function partOf(
  { boards, byes }: Round,
  players: string[],
  number?: number,
): Pick<Round, 'boards' | 'byes'> {
  const ids = new Set(players);
  return {
    boards: boards.filter(
      ({ board, white, black }) => board === number || ids.has(white) || ids.has(black),
    ),
    byes: byes.filter(({ player }) => ids.has(player)),
  };
}

function screenReaderText(snapshot: Snapshot, { board, white, black, result }: Board): string {
  const names = [white, black].map((id) => playerOf(snapshot, id).name).join(' against ');
  return `Board ${board}, ${names}: ${formatResult(result) || 'no result yet'}.`;
}

function Byes({ snapshot, byes }: { snapshot: Snapshot; byes: Round['byes'] }): JSX.Element {
  const worth = snapshot.pointSystem.byes;
  return (
    <ul class="byes">
      {byes
        .toSorted((a, b) => worth[b.kind] - worth[a.kind])
        .map(({ player, kind }) => (
          <li key={player}>
            <PlayerLink player={playerOf(snapshot, player)} />
            <span class="muted small">{byeName(snapshot, kind)}</span>{' '}
            <b>{byeScore(snapshot, kind)}</b>
          </li>
        ))}
    </ul>
  );
}
