import type { JSX } from 'preact';
import { type Explanation, isRoundRobin, type Snapshot } from '../../../shared/index.ts';
import { PlayerName } from './player-labels.tsx';
import { withPlayers } from './players.ts';

interface ExplanationTextProps {
  snapshot: Snapshot;
  explanation: Explanation;
}

/** "Why this pairing?": the engine's reasons, each beside its article. */
export function ExplanationText({ snapshot, explanation }: ExplanationTextProps): JSX.Element {
  const players = withPlayers(snapshot, explanation.players);
  return (
    <div class="stack">
      {players.map(({ row, player }) => (
        <div key={player.id}>
          {players.length > 1 && (
            <h3>
              <PlayerName player={player} />
            </h3>
          )}
          <ol class="reasons">
            {row.reasons.map(({ text, article }) => (
              <li key={text}>
                <span>{text}</span> {article && <span class="badge">{article}</span>}
              </li>
            ))}
          </ol>
        </div>
      ))}
      <p class="muted small">
        {isRoundRobin(snapshot.settings)
          ? 'In a round robin, everyone meets everyone. Results don’t decide who meets whom.'
          : `Articles are those of FIDE’s Dutch system, ${explanation.rules} edition.`}
      </p>
    </div>
  );
}
