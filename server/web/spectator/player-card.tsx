import type { JSX } from 'preact';
import {
  type PlayerCard as Card,
  formatPoints,
  openBoards,
  type Player,
  type Snapshot,
} from '../../../shared/index.ts';
import { Awaiting } from '../common/awaiting.tsx';
import { client } from '../common/client.ts';
import { decimalsFor, STATUS_NAMES } from '../common/notation.ts';
import { PlayerName } from '../common/player-name.tsx';
import { TiebreakShares } from '../common/tiebreak-shares.tsx';
import { useAnswer } from '../common/use-answer.ts';
import { FollowButton } from './following.tsx';
import { Games } from './games.tsx';
import { PlaceChart } from './place-chart.tsx';
import type { ViewProps } from './view.ts';

interface PlayerCardProps extends ViewProps {
  player: Player;
  /** The round whose pairing is being explained. */
  why: number | null;
}

export function PlayerCard({ snapshot, following, player, why }: PlayerCardProps): JSX.Element {
  const request = { id: snapshot.id, player: player.id };
  const { answer: card, error } = useAnswer(
    () => client.getPlayerCard(request),
    player.id,
    snapshot.seq,
  );
  const facts = [
    `No. ${player.number}`,
    player.federation,
    player.club,
    STATUS_NAMES[player.status],
  ];
  return (
    <>
      <div class="spread card-heading">
        <div>
          <h2>
            <PlayerName player={player} />
          </h2>
          <p class="muted">{facts.filter(Boolean).join(' · ')}</p>
        </div>
        <FollowButton player={player} following={following} />
      </div>
      {!card && <Awaiting error={error} />}
      {card && <Figures player={player} card={card} />}
      {card?.rounds.length === 0 && <p class="muted">No games yet.</p>}
      {card && card.rounds.length > 0 && (
        <div class="card">
          <Games snapshot={snapshot} card={card} why={why} />
          <Progress snapshot={snapshot} card={card} />
        </div>
      )}
    </>
  );
}

function Figures({ player, card }: { player: Player; card: Card }): JSX.Element {
  const figures = {
    Place: card.rounds.length > 0 ? card.rank : null,
    Points: formatPoints(card.points),
    Rating: player.rating,
    Performance: card.performance,
  };
  return (
    <dl class="figures">
      {Object.entries(figures).map(([name, value]) => (
        <div key={name}>
          <dt class="eyebrow">{name}</dt>
          <dd>{value ?? '–'}</dd>
        </div>
      ))}
    </dl>
  );
}

function Progress({ snapshot, card }: { snapshot: Snapshot; card: Card }): JSX.Element {
  // While others have finished and this player has not, a place says nothing.
  const settled = card.rounds.filter(
    ({ round }) => openBoards(snapshot.rounds[round - 1]).length === 0,
  );
  return (
    <div class="card-aside">
      {settled.length > 1 && (
        <section>
          <h3 class="eyebrow">Place, round by round</h3>
          <PlaceChart rounds={settled} />
        </section>
      )}
      {card.tiebreaks.length > 0 && (
        <section>
          <h3 class="eyebrow">Tie-breaks</h3>
          {card.tiebreaks.map((tiebreak) => (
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
