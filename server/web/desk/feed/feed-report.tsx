import type { JSX } from 'preact';
import { counted } from '../../../../shared/index.ts';
import { formatTime } from '../../common/formatting.ts';
import { serverTime } from '../../common/server-time.ts';
import { type RoundFeed, useDesk } from '../context.ts';
import { feedRemarks } from './offers.ts';

/** When a round's feed came, and all in it that needs a look. */
export function FeedReport({ feed }: { feed: RoundFeed }): JSX.Element {
  const { round, receivedAt, games, unmatched } = feed;
  const remarks = [...feedRemarks(useDesk(), round)];
  return (
    <div class="feed-report">
      <p>
        Round {round} has {counted(games.length, 'game')} from electronic boards.{' '}
        {receivedAt && `They last sent moves at ${formatTime(receivedAt, serverTime())}.`}
      </p>
      {remarks.map(
        ([board, { warning }]) =>
          warning && (
            <p key={board} class="board-report">
              <b>Board {board}:</b> {warning}
            </p>
          ),
      )}
      {unmatched.map(({ white, black, board, reason }, index) => (
        <p key={`unmatched ${index}`} class="board-report">
          <b>Not matched:</b> <bdi>{white || '?'}</bdi> – <bdi>{black || '?'}</bdi>
          {board !== null && `, board ${board} in the file`}. {reason}
        </p>
      ))}
    </div>
  );
}
