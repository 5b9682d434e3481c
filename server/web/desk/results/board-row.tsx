import type { JSX } from 'preact';
import { formatResult, type Player, type Result } from '../../../../shared/index.ts';
import { memo } from '../../common/rendering.ts';
import { SeatedPlayer } from '../controls/seated-player.tsx';
import { boardId } from '../focus.ts';
import { USUAL_RESULTS } from './result-keys.ts';

/** The same object at every render, so that it is no reason to render a row again. */
export interface BoardHandlers {
  onResult(board: number, result: Result): void;
  onOpen(board: number): void;
  onKey(board: number, event: KeyboardEvent): void;
}

interface BoardRowProps {
  board: number;
  white: Player;
  black: Player;
  whiteScore: number | undefined;
  blackScore: number | undefined;
  result: Result | null;
  saving: boolean;
  /** What each player has reported. */
  whiteClaim: string | undefined;
  blackClaim: string | undefined;
  handlers: BoardHandlers;
}

export const BoardRow = memo((props: BoardRowProps): JSX.Element => {
  const { board, white, black, result, saving, handlers } = props;
  const isRare = result !== null && !USUAL_RESULTS.includes(result);
  const state = formatResult(result) || 'open';
  const onKeyDown = (event: KeyboardEvent): void => handlers.onKey(board, event);
  const open = (): void => handlers.onOpen(board);
  // The keys reach these from the row's one tab stop, which is its last button.
  const choice = { type: 'button', tabIndex: -1, onKeyDown } as const;
  return (
    <div class="board-row" data-result={result ?? undefined} aria-busy={saving}>
      <span class="board-number">{board}</span>
      <SeatedPlayer colour="white" player={white} score={props.whiteScore} tag={props.whiteClaim} />
      <span class="result-choices">
        {isRare ? (
          <button {...choice} class="chosen" onClick={open}>
            {formatResult(result)}
          </button>
        ) : (
          USUAL_RESULTS.map((usual) => (
            <button
              {...choice}
              key={usual}
              class={usual === result ? 'chosen' : undefined}
              aria-pressed={usual === result}
              onClick={() => handlers.onResult(board, usual)}
            >
              {formatResult(usual)}
            </button>
          ))
        )}
      </span>
      <SeatedPlayer colour="black" player={black} score={props.blackScore} tag={props.blackClaim} />
      <button
        type="button"
        id={boardId(board)}
        class="board-more"
        aria-label={`Board ${board}: ${white.name} against ${black.name}, ${state}`}
        aria-haspopup="dialog"
        onKeyDown={onKeyDown}
        onClick={open}
      />
    </div>
  );
});
