import type { JSX } from 'preact';
import type { Board, Round } from '../../../../shared/index.ts';
import { useDesk } from '../context.ts';
import { BOARD_STATES, type BoardState, doubtfulBoards } from './board-state.ts';

/** What Lichess leaves to the arbiter in a round. */
export function OnlineNotices({ round }: { round: Round }): JSX.Element {
  const { siteDown, settings, rounds } = useDesk().snapshot;
  return (
    <>
      {siteDown && round.round === rounds.length && (
        <p class="callout warning" role="status">
          <b>Lichess is out of reach.</b> Links and results will follow when it is back. Until then,{' '}
          {settings.playersReport ? 'players report their results' : 'enter the results yourself'}.
        </p>
      )}
      {doubtfulBoards(round).map((board) => (
        <p key={board.board} class="callout warning">
          <b>Board {board.board} needs your decision.</b>{' '}
          <OnlineSentence board={board} state="doubtful" />
        </p>
      ))}
    </>
  );
}

export function OnlineSentence(props: { board: Board; state: BoardState }): JSX.Element {
  const { doubt, url } = props.board.online ?? {};
  return (
    <>
      {doubt} {BOARD_STATES[props.state].sentence}{' '}
      {url && (
        <a href={url} target="_blank" rel="noopener">
          Open it on Lichess
        </a>
      )}
    </>
  );
}
