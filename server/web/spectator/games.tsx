import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { type Cell, formatPoints, type PlayerCard, type Snapshot } from '../../../shared/index.ts';
import { Awaiting } from '../common/awaiting.tsx';
import { client } from '../common/client.ts';
import { Dialog } from '../common/dialog.tsx';
import { BYE_NAMES, SIDE_RESULTS } from '../common/notation.ts';
import { Piece } from '../common/player-name.tsx';
import { Points } from '../common/points.tsx';
import { roster } from '../common/roster.ts';
import { navigate } from '../common/router.tsx';
import { useAnswer } from '../common/use-answer.ts';
import { Why } from '../common/why.tsx';
import { PlayerLink } from './player-link.tsx';

interface GamesProps {
  snapshot: Snapshot;
  card: PlayerCard;
  why: number | null;
}

/** A player's rounds, each with its "why this pairing?". */
export function Games({ snapshot, card, why }: GamesProps): JSX.Element {
  const path = `/t/${snapshot.id}/player/${card.player}`;
  const wasOpenedHere = useRef(false);
  const open = (round: number): void => {
    wasOpenedHere.current = true;
    navigate(`${path}/why/${round}`);
  };
  // Closing must leave no step in the history on which Back would seem to do nothing.
  const close = (): void =>
    wasOpenedHere.current ? history.back() : navigate(path, { replace: true });
  return (
    <div>
      <table class="table games" aria-label="Games">
        <thead>
          <tr>
            <th class="num">
              <abbr title="Round">Rd</abbr>
            </th>
            <th class="roomy num">Board</th>
            <th>Opponent</th>
            <th class="centre">
              <abbr title="Result">Res</abbr>
            </th>
            <th class="roomy num">Total</th>
            <th>
              <span class="visually-hidden">Explanation</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {card.rounds.map(({ round, cell, score }) => (
            <tr key={round}>
              <td class="num muted">{round}</td>
              <td class="roomy num muted small">{cell.kind === 'board' && cell.board}</td>
              <Game snapshot={snapshot} cell={cell} />
              <td class="roomy num muted">
                <Points value={score} />
              </td>
              <td class="why">
                {(cell.kind === 'board' || cell.bye === 'pairing') && (
                  <button
                    type="button"
                    class="button quiet small"
                    aria-label={`Why this pairing? Round ${round}`}
                    onClick={() => open(round)}
                  >
                    Why?
                  </button>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {why !== null && (
        <Dialog title={`Round ${why}: why this pairing?`} onClose={close}>
          <Explanation snapshot={snapshot} player={card.player} round={why} />
        </Dialog>
      )}
    </div>
  );
}

function Game({ snapshot, cell }: { snapshot: Snapshot; cell: Cell }): JSX.Element {
  if (cell.kind === 'bye') {
    return (
      <>
        <td class="wide muted">{BYE_NAMES[cell.bye]}</td>
        <td class="centre points">{formatPoints(cell.points)}</td>
      </>
    );
  }
  const opponent = roster(snapshot).get(cell.opponent);
  const { mark, words } = SIDE_RESULTS[cell.result];
  return (
    <>
      <td class="wide">
        <div class="opponent">
          <Piece colour={cell.colour} />
          {opponent && <PlayerLink player={opponent} />}
          <span class="rating">{opponent?.rating}</span>
        </div>
      </td>
      <td class="centre points">
        {cell.result === 'pending' ? (
          <span class="badge">Board {cell.board}</span>
        ) : (
          <span role="img" aria-label={words} title={words}>
            {mark}
          </span>
        )}
      </td>
    </>
  );
}

function Explanation(props: { snapshot: Snapshot; player: string; round: number }): JSX.Element {
  const { snapshot, player, round } = props;
  const request = { id: snapshot.id, round, query: { player } };
  const { answer, error } = useAnswer(() => client.explainRound(request), `${player} ${round}`);
  return answer ? <Why snapshot={snapshot} explanation={answer} /> : <Awaiting error={error} />;
}
