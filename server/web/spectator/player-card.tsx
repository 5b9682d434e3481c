import type { JSX } from 'preact';
import {
  adjustmentName,
  formatPoints,
  listed,
  openBoards,
  type Player,
  type PlayerCard as PlayerCardData,
  type Snapshot,
} from '../../../shared/index.ts';
import { AnnulledNote, annulledIn, useRowsAfterLeaving } from '../common/annulled.tsx';
import { decimalsFor, STATUS_NAMES } from '../common/formatting.ts';
import { Loading } from '../common/loading.tsx';
import { PlayerName } from '../common/player-labels.tsx';
import { Link } from '../common/router.tsx';
import { TiebreakShares } from '../common/tiebreak-shares.tsx';
import { useCard } from '../common/use-views.ts';
import { CurrentGame } from './current-game.tsx';
import { FollowButton } from './following.tsx';
import { useGamePaths } from './game-links.tsx';
import { Games } from './games.tsx';
import { Announcement, Invitation } from './notices.tsx';
import { PlaceChart } from './place-chart.tsx';
import type { ViewProps } from './view-props.ts';

interface PlayerCardProps extends ViewProps {
  player: Player;
  /** The round whose pairing is being explained. */
  why: number | null;
}

export function PlayerCard(props: PlayerCardProps): JSX.Element {
  const { snapshot, following, player, why } = props;
  const gamePaths = useGamePaths(props, player);
  const { answer: playerCard, error } = useCard(snapshot.id, player.id);
  const rows = useRowsAfterLeaving(snapshot);
  const annulled = annulledIn(rows);
  const round = snapshot.rounds.at(-1);
  const currentGame = round && gamePaths.get(round.round);
  const facts = [
    `No. ${player.number}`,
    player.federation,
    player.club,
    STATUS_NAMES[player.status],
  ];
  return (
    <>
      <div class="spread player-heading">
        <div>
          <h2>
            <PlayerName player={player} />
          </h2>
          <p class="muted">{facts.filter(Boolean).join(' · ')}</p>
        </div>
        <FollowButton player={player} following={following} />
      </div>
      {round && (
        <section class="panel">
          <CurrentGame snapshot={snapshot} round={round} player={player} />
          {currentGame && (
            <Link class="button small" href={currentGame}>
              See the game
            </Link>
          )}
        </section>
      )}
      <Announcement snapshot={snapshot} />
      <Invitation snapshot={snapshot} />
      {!playerCard && <Loading error={error} />}
      {playerCard && <Statistics player={player} playerCard={playerCard} />}
      {playerCard && <Adjustments playerCard={playerCard} />}
      <AnnulledNote snapshot={snapshot} rows={rows.filter((row) => row.player === player.id)} />
      {playerCard?.rounds.length === 0 && <p class="muted">No games yet.</p>}
      {playerCard && playerCard.rounds.length > 0 && (
        <div class="player-card">
          <Games
            snapshot={snapshot}
            playerCard={playerCard}
            why={why}
            annulled={annulled}
            gamePaths={gamePaths}
          />
          {!annulled.has(player.id) && <Progress snapshot={snapshot} playerCard={playerCard} />}
        </div>
      )}
    </>
  );
}

function Adjustments({ playerCard }: { playerCard: PlayerCardData }): JSX.Element | null {
  const each = (playerCard.adjustments ?? []).map(
    ({ round, points }) => `a ${adjustmentName(points)}${round > 0 ? ` in round ${round}` : ''}`,
  );
  return each.length > 0 ? <p class="annulled-note">The points include {listed(each)}.</p> : null;
}

function Statistics({
  player,
  playerCard,
}: {
  player: Player;
  playerCard: PlayerCardData;
}): JSX.Element {
  const statistics = {
    Place: playerCard.rounds.length > 0 ? playerCard.rank : null,
    Points: formatPoints(playerCard.points),
    Rating: player.rating,
    Performance: playerCard.performance,
  };
  return (
    <dl class="statistics">
      {Object.entries(statistics).map(([name, value]) => (
        <div key={name}>
          <dt class="small-heading">{name}</dt>
          <dd>{value ?? '–'}</dd>
        </div>
      ))}
    </dl>
  );
}

function Progress({
  snapshot,
  playerCard,
}: {
  snapshot: Snapshot;
  playerCard: PlayerCardData;
}): JSX.Element {
  // While others have finished and this player has not, a place says nothing.
  const completeRounds = playerCard.rounds.filter(
    ({ round }) => openBoards(snapshot.rounds[round - 1]).length === 0,
  );
  return (
    <div class="player-aside">
      {completeRounds.length > 1 && (
        <section>
          <h3 class="small-heading">Place, round by round</h3>
          <PlaceChart rounds={completeRounds} />
        </section>
      )}
      {playerCard.tiebreaks.length > 0 && (
        <section>
          <h3 class="small-heading">Tie-breaks</h3>
          {playerCard.tiebreaks.map((tiebreak) => (
            <details key={tiebreak.code} class="tiebreak">
              <summary>
                {tiebreak.name} <b>{tiebreak.value.toFixed(decimalsFor([tiebreak.value]))}</b>
              </summary>
              <TiebreakShares snapshot={snapshot} tiebreak={tiebreak} />
            </details>
          ))}
        </section>
      )}
    </div>
  );
}
