import type { JSX } from 'preact';
import { formatResult, type Player, type Result } from '../../../../shared/index.ts';
import { memo } from '../../common/memo.ts';
import { SeatedPlayer } from '../controls/seated-player.tsx';
import { boardId } from '../focus.ts';
import { NAMED_RESULTS } from './result-keys.ts';

const USUAL = NAMED_RESULTS.slice(0, 3);

/** The same object at every drawing, so that it is no reason to draw a row again. */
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
  /** What the players have reported, in a sentence. */
  report: string | undefined;
  handlers: BoardHandlers;
}

export const BoardRow = memo((props: BoardRowProps): JSX.Element => {
  const { board, white, black, result, saving, report, handlers } = props;
  const isRare = result !== null && USUAL.every((usual) => usual.result !== result);
  const state = formatResult(result) || 'open';
  const onKeyDown = (event: KeyboardEvent): void => handlers.onKey(board, event);
  const open = (): void => handlers.onOpen(board);
  // The keys reach these from the row's one tab stop, which is its last button.
  const choice = { type: 'button', tabIndex: -1, onKeyDown } as const;
  return (
    <div class="board-row" data-result={result ?? undefined} aria-busy={saving}>
      <span class="board-number">{board}</span>
      <SeatedPlayer colour="white" player={white} score={props.whiteScore} />
      <span class="result-choices">
        {isRare ? (
          <button {...choice} class="chosen" onClick={open}>
            {formatResult(result)}
          </button>
        ) : (
          USUAL.map((usual) => (
            <button
              {...choice}
              key={usual.result}
              class={usual.result === result ? 'chosen' : undefined}
              aria-pressed={usual.result === result}
              onClick={() => handlers.onResult(board, usual.result)}
            >
              {formatResult(usual.result)}
            </button>
          ))
        )}
      </span>
      <SeatedPlayer colour="black" player={black} score={props.blackScore} />
      <button
        type="button"
        id={boardId(board)}
        class="board-more"
        aria-label={`Board ${board}: ${white.name} against ${black.name}, ${state}`}
        aria-haspopup="dialog"
        onKeyDown={onKeyDown}
        onClick={open}
      />
      {report && <p class="board-report">{report}</p>}
    </div>
  );
});
