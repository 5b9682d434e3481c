import type { JSX } from 'preact';
import { formatResult, type Round } from '../../../../shared/index.ts';
import { Piece, PlayerName } from '../../common/player-labels.tsx';
import { playerOf } from '../../common/players.ts';
import { useDesk } from '../context.ts';
import { USUAL_RESULTS } from '../results/result-keys.ts';

/** One for each board, to cut apart: the players circle the result and sign. */
export function Slips({ round: { round, boards } }: { round: Round }): JSX.Element {
  const { snapshot } = useDesk();
  return (
    <ol class="slips">
      {boards.map((board) => (
        <li key={board.board}>
          <div class="slip-head">
            <b>Board {board.board}</b> <span>Round {round}</span> <small>{snapshot.name}</small>
          </div>
          {(['white', 'black'] as const).map((colour) => (
            <div key={colour} class="slip-side">
              <span>
                <Piece colour={colour} /> <PlayerName player={playerOf(snapshot, board[colour])} />
              </span>
              <small>Signature</small>
            </div>
          ))}
          <div class="slip-results">
            <small>Circle the result</small>
            {USUAL_RESULTS.map((result) => (
              <span key={result}>{formatResult(result)}</span>
            ))}
          </div>
        </li>
      ))}
    </ol>
  );
}
