import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  type Board,
  formatResult,
  pairingScores,
  type Round,
  type Snapshot,
} from '../../../shared/index.ts';
import { useBoardsWithGames } from '../common/boards-with-games.ts';
import { NotLoaded } from '../common/loading.tsx';
import { playerOf } from '../common/players.ts';
import { useLazyRows } from '../common/use-lazy-rows.tsx';
import { Boards } from './boards.tsx';
import { Byes } from './byes.tsx';
import { FollowButton } from './following.tsx';
import { PgnLink } from './game-links.tsx';
import { useWatching } from './lazy-watching.tsx';
import { PlayerLink } from './player-link.tsx';
import { useRoundDisplay } from './round-display.tsx';
import { RoundPicker } from './round-picker.tsx';
import { MatchCount, playerMatcher, SearchBox } from './search-box.tsx';
import type { ViewProps } from './view-props.ts';

/** A search that finds no more players than this offers to follow them. */
const FEW = 3;
/** A round of up to this many boards is rendered whole, for the browser's search and for print. */
const WHOLE_ROUND = 200;

/** A round's boards and results, with those of followed players on top. */
export function Pairings(props: ViewProps & { round: Round }): JSX.Element {
  const { snapshot, following, query, round, roundsWithMoves } = props;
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

  const hasMoves = roundsWithMoves.includes(round.round);
  const address = { tournament: snapshot.id, round: round.round };
  const withGames = new Set(useBoardsWithGames(hasMoves ? [address] : [])(snapshot.id, round));
  const [display, displaySwitch] = useRoundDisplay();
  const wantsBoards = hasMoves && display === 'Boards';
  const { module: watching, hasFailed } = useWatching(wantsBoards);
  // The list stands until the boards are here. A search is answered by rows, with boards below.
  const isDrawn = (board: Board): boolean => wantsBoards && !!watching && withGames.has(board);
  const drawn = [...new Set([...pinned.boards, ...matching.boards])].filter(isDrawn);
  const ordered = [...drawn, ...matching.boards.filter((board) => !isDrawn(board))];
  const [shown, more] = useLazyRows(ordered, ordered.length <= WHOLE_ROUND);
  const rows = query ? matching.boards.slice(0, shown.length) : shown.slice(drawn.length);
  const table = { snapshot, scores: before, round: round.round, withGames };
  const grid = watching && drawn.length > 0 && (
    <watching.BoardGrid key={round.round} {...props} boards={shown.slice(0, drawn.length)} />
  );
  const byes = matching.byes.filter(
    ({ player, kind }) =>
      query || kind !== 'zero' || playerOf(snapshot, player).status !== 'withdrawn',
  );
  return (
    <>
      <div class="tools">
        <RoundPicker {...props} view="round" current={round.round} />
        <div class="search-and-switch">
          <SearchBox query={query} label="Find a player or a board" />
          {hasMoves && displaySwitch}
        </div>
      </div>
      {wantsBoards && hasFailed && <NotLoaded what="The boards" />}
      {pinned.boards.length + pinned.byes.length > 0 && (
        <section class="followed" aria-label="Following">
          <h2 class="small-heading">Following</h2>
          {pinned.boards.length > 0 && (
            <Boards {...table} label="Followed boards" boards={pinned.boards} />
          )}
          <Byes snapshot={snapshot} byes={pinned.byes} />
          <p class="visually-hidden" role="status">
            {pinned.boards.map((board) => screenReaderText(snapshot, board)).join(' ')}
          </p>
        </section>
      )}
      {!query && grid}
      {rows.length > 0 && <Boards {...table} label={`Round ${round.round}`} boards={rows} />}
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
      {query && grid}
      {hasMoves && (
        <p class="small">
          <PgnLink
            id={snapshot.id}
            of={{ round: round.round }}
          >{`Round ${round.round} as PGN`}</PgnLink>
        </p>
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
