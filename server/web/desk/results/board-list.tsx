import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Board, Result, Round } from '../../../../shared/index.ts';
import { playerOf } from '../../common/players.ts';
import { useDesk } from '../context.ts';
import { SearchField } from '../controls/search-field.tsx';
import { scoresBefore } from '../controls/seated-player.tsx';
import { feedRemarks, openOffer } from '../feed/offers.ts';
import { boardFilter } from '../filters.ts';
import { focusBoard, focusNextStep } from '../focus.ts';
import { isOnLichess } from '../online/accounts.ts';
import { boardState } from '../online/board-state.ts';
import { BoardDialog } from './board-dialog.tsx';
import { type BoardHandlers, BoardRow } from './board-row.tsx';
import { claimTag } from './reports.ts';
import { resultOfKey } from './result-keys.ts';

const KEY_OFFSETS: Record<string, number> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
};

/** A round's boards, for entering results. */
export function BoardList({ round: { round, boards } }: { round: Round }): JSX.Element {
  const context = useDesk();
  const { snapshot, desk, results } = context;
  const [query, setQuery] = useState('');
  // Fixed when it is asked for: rows that left by themselves would slide others under a finger.
  const [onlyBoards, setOnlyBoards] = useState<Set<number> | null>(null);
  const [opened, setOpened] = useState<number | null>(null);
  const isOpen = (board: Board): boolean => results.shown(round, board) === null;
  const isIncluded = ({ board }: Board): boolean => onlyBoards?.has(board) ?? true;
  const matching = boards.filter(query.trim() ? boardFilter(snapshot, query) : isIncluded);

  // A hidden row cannot take the focus, so it moves once the list has been rendered.
  const [target, setTarget] = useState({ board: boards.find(isOpen)?.board });
  useLayoutEffect(() => {
    if (target.board) focusBoard(target.board, { scroll: matchMedia('(pointer: fine)').matches });
  }, [target]);

  async function enterAndMoveOn(board: number, result: Result | null): Promise<void> {
    const wasOpen = isOpen(boards[board - 1]);
    if (!(await results.enter(round, boards[board - 1], result)) || result === null) return;
    const open = boards.filter((other) => isOpen(other) && isIncluded(other));
    setQuery('');
    const next = open.find((other) => other.board > board) ?? open.at(0);
    // Past the last open board, one key too many must not change it.
    if (wasOpen && !next) focusNextStep();
    else setTarget({ board: next?.board ?? board });
  }

  const handlers = useStableMethods<BoardHandlers>({
    onResult: (board, result) => results.enter(round, boards[board - 1], result),
    onOpen: setOpened,
    onKey(board, event): void {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const result = resultOfKey(event);
      if (event.key in KEY_OFFSETS) {
        const index = matching.findIndex((other) => other.board === board) + KEY_OFFSETS[event.key];
        focusBoard(matching[Math.max(0, Math.min(index, matching.length - 1))].board);
      } else if (result === undefined) return;
      else if (!event.repeat) enterAndMoveOn(board, result);
      event.preventDefault();
    },
  });

  function showOpenOnly(only: boolean): void {
    setOnlyBoards(only ? new Set(boards.filter(isOpen).map(({ board }) => board)) : null);
  }

  const scoresBeforeRound = scoresBefore(snapshot, round);
  const remarks = feedRemarks(context, round);
  const isOnline = isOnLichess(snapshot);
  const visible = new Set(matching);
  const reports = new Map(
    desk.reports.filter((it) => it.round === round).map((it) => [it.board, it]),
  );
  return (
    <>
      <div class="toolbar sticky">
        <SearchField
          label="Board or name"
          query={query}
          onQuery={setQuery}
          onEnter={() => setTarget({ board: (matching.find(isOpen) ?? matching.at(0))?.board })}
        />
        <label class="check open-only">
          <input type="checkbox" onChange={(event) => showOpenOnly(event.currentTarget.checked)} />
          Open only ({boards.filter(isOpen).length})
        </label>
        <p class="keys muted small">
          <kbd>1</kbd> White wins <kbd>5</kbd> draw <kbd>0</kbd> Black wins <kbd>/</kbd> find{' '}
          <kbd>U</kbd> undo
        </p>
      </div>
      <ol class="board-list" aria-label={`Boards of round ${round}`}>
        {boards.map((board) => (
          <li key={board.board} hidden={!visible.has(board)}>
            <BoardRow
              board={board.board}
              white={playerOf(snapshot, board.white)}
              black={playerOf(snapshot, board.black)}
              whiteScore={scoresBeforeRound.get(board.white)}
              blackScore={scoresBeforeRound.get(board.black)}
              result={results.shown(round, board)}
              saving={results.isSaving(round, board)}
              whiteClaim={claimTag(reports.get(board.board), 'white')}
              blackClaim={claimTag(reports.get(board.board), 'black')}
              online={isOnline ? boardState(board, results.shown(round, board)) : undefined}
              url={board.online?.url}
              offer={openOffer(remarks.get(board.board))}
              warning={remarks.get(board.board)?.warning ?? null}
              handlers={handlers}
            />
          </li>
        ))}
      </ol>
      {matching.length === 0 && (
        <p class="empty">{query ? 'No board has that number or name.' : 'No board is open.'}</p>
      )}
      {opened !== null && boards[opened - 1] && (
        <BoardDialog round={round} board={boards[opened - 1]} onClose={() => setOpened(null)} />
      )}
    </>
  );
}

/** Always the same object, whose methods are those of the latest render. */
function useStableMethods<Methods extends object>(methods: Methods): Methods {
  const stable = useRef(methods);
  return Object.assign(stable.current, methods);
}
