import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Board, formatResult, RESULTS, type Result } from '../../../../shared/index.ts';
import { Dialog } from '../../common/dialog.tsx';
import { Piece, PlayerName } from '../../common/player-labels.tsx';
import { playerOf } from '../../common/players.ts';
import { useDesk } from '../context.ts';
import { ActionButton } from '../controls/action-button.tsx';
import { feedRemarks } from '../feed/offers.ts';
import { isOnLichess } from '../online/accounts.ts';
import { boardState } from '../online/board-state.ts';
import { OnlineSentence } from '../online/round-notices.tsx';
import { Explanation } from '../pairing/explanation.tsx';
import { nameOf } from '../player-names.ts';
import { describeReport } from './reports.ts';
import { NAMED_RESULTS } from './result-keys.ts';

const RARE = RESULTS.filter((result) => NAMED_RESULTS.every((named) => named.result !== result));

interface BoardDialogProps {
  round: number;
  board: Board;
  onClose(): void;
}

/** All that can be done to one published board. */
export function BoardDialog({ round, board, onClose }: BoardDialogProps): JSX.Element {
  const context = useDesk();
  const { id, api, snapshot, desk, results, run } = context;
  const [asksWhy, setAsksWhy] = useState(false);
  const current = results.shown(round, board);
  const online = (board.online || isOnLichess(snapshot)) && boardState(board, current);
  const { offer, warning } = feedRemarks(context, round).get(board.board) ?? {};
  const report = describeReport(
    desk.reports.find((it) => it.round === round && it.board === board.board),
  );

  async function enter(result: Result | null): Promise<void> {
    if (await results.enter(round, board, result)) onClose();
  }

  async function clearReports(): Promise<void> {
    const pair = { white: board.white, black: board.black };
    const body = { result: null, expected: null, pair };
    await run(() => api.setResult({ id, round, board: board.board, body }), {
      message: `Board ${board.board}: the players’ reports are cleared.`,
    });
    onClose();
  }

  function correctColours(): Promise<unknown> {
    const giveWhite = (white: string) => () =>
      api.correctColours({ id, round, board: board.board, body: { white } });
    return run(giveWhite(board.black), {
      message: `Board ${board.board}: ${nameOf(snapshot, board.black)} had White.`,
      undo: giveWhite(board.white),
    });
  }

  const choice = (result: Result, name?: string): JSX.Element => (
    <button
      key={result}
      type="button"
      class="button"
      aria-pressed={result === current}
      onClick={() => enter(result)}
    >
      {formatResult(result)} {name && <small>{name}</small>}
    </button>
  );
  return (
    <Dialog title={`Round ${round}, board ${board.board}`} onClose={onClose}>
      <div>
        {(['white', 'black'] as const).map((colour) => (
          <p key={colour}>
            <Piece colour={colour} /> <PlayerName player={playerOf(snapshot, board[colour])} />
          </p>
        ))}
      </div>
      <div class="result-grid">
        {NAMED_RESULTS.map(({ result, name }) => choice(result, name))}
        <button type="button" class="button" disabled={!current} onClick={() => enter(null)}>
          Clear
        </button>
      </div>
      <details open={RARE.some((result) => result === current) || undefined}>
        <summary>Rarer results</summary>
        <p class="muted small">U marks a game that was played, but is not to be rated.</p>
        <div class="result-grid">{RARE.map((result) => choice(result))}</div>
      </details>
      <div class="cluster">
        <ActionButton onPress={() => setAsksWhy(true)}>Why this pairing?</ActionButton>
        <ActionButton onPress={correctColours}>Played with colours reversed</ActionButton>
      </div>
      {report && !current && (
        <div class="callout warning cluster">
          <p>{report}</p>
          <ActionButton class="small" onPress={clearReports}>
            Clear the reports
          </ActionButton>
        </div>
      )}
      {online && (
        <p class={online === 'doubtful' ? 'callout warning' : 'callout'}>
          <OnlineSentence board={board} state={online} />
        </p>
      )}
      {(offer || warning) && (
        <div class="callout warning notice">
          <p>{warning ?? 'The electronic board has a result.'}</p>
          {offer && (
            <ActionButton class="small" onPress={() => enter(offer)}>
              Accept {formatResult(offer)}
            </ActionButton>
          )}
        </div>
      )}
      {asksWhy && <Explanation round={round} about={{ board: board.board }} />}
    </Dialog>
  );
}
