import type { JSX } from 'preact';
import type { Round } from '../../../../shared/index.ts';
import { Piece, PlayerName } from '../../common/player-name.tsx';
import { playerOf } from '../../common/roster.ts';
import { useDesk } from '../context.ts';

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
            <small>Circle the result</small> <span>1–0</span> <span>½–½</span> <span>0–1</span>
          </div>
        </li>
      ))}
    </ol>
  );
}
