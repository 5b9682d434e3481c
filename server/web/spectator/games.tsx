import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { PlayerCard, PlayerId, Snapshot } from '../../../shared/index.ts';
import { Dialog } from '../common/dialog.tsx';
import { ExplanationText } from '../common/explanation-text.tsx';
import { Loading } from '../common/loading.tsx';
import { Points } from '../common/player-labels.tsx';
import { navigate } from '../common/router.tsx';
import { client } from '../common/server.ts';
import { useFetch } from '../common/use-fetch.ts';
import { GameCells } from './game-cells.tsx';
import { PgnLink } from './game-links.tsx';

interface GamesProps {
  snapshot: Snapshot;
  playerCard: PlayerCard;
  why: number | null;
  /** Those whose games count for nobody. */
  annulled: Set<PlayerId>;
  /** By round, the pages of the games that can be seen. */
  gamePaths: Map<number, string>;
}

/** A player's rounds, each with its "why this pairing?". */
export function Games({ snapshot, playerCard, why, annulled, gamePaths }: GamesProps): JSX.Element {
  const path = `/t/${snapshot.id}/player/${playerCard.player}`;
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
            <th class="wide-screen num">Board</th>
            <th>Opponent</th>
            <th class="centre">
              <abbr title="Result">Res</abbr>
            </th>
            <th class="wide-screen num">Total</th>
            <th>
              <span class="visually-hidden">Explanation</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {playerCard.rounds.map(({ round, cell, score }) => (
            <tr key={round}>
              <td class="num muted">{round}</td>
              <td class="wide-screen num muted small">{cell.kind === 'board' && cell.board}</td>
              <GameCells
                snapshot={snapshot}
                cell={cell}
                annulled={annulled}
                path={gamePaths.get(round)}
              />
              <td class="wide-screen num muted">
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
      {gamePaths.size > 0 && (
        <p class="small">
          <PgnLink id={snapshot.id} of={{ player: playerCard.player }}>
            These games as PGN
          </PgnLink>
        </p>
      )}
      {why !== null && (
        <Dialog title={`Round ${why}: why this pairing?`} onClose={close}>
          <Explanation snapshot={snapshot} player={playerCard.player} round={why} />
        </Dialog>
      )}
    </div>
  );
}

function Explanation(props: { snapshot: Snapshot; player: string; round: number }): JSX.Element {
  const { snapshot, player, round } = props;
  const request = { id: snapshot.id, round, query: { player } };
  const { answer, error } = useFetch(() => client.explainRound(request), `${player} ${round}`);
  return answer ? (
    <ExplanationText snapshot={snapshot} explanation={answer} />
  ) : (
    <Loading error={error} />
  );
}
