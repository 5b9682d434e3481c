import type { JSX } from 'preact';
import { hasRoundsLeft, listed, type Player } from '../../../../shared/index.ts';
import { useDesk } from '../context.ts';
import { ActionButton } from '../controls/action-button.tsx';
import { barMarked, isOnLichess, playersWith, withdrawAll } from './accounts.ts';

const NAMES_SHOWN = 6;

const names = (players: Player[]): string =>
  listed(
    players.map(({ name }) => name),
    NAMES_SHOWN,
  );

/** The accounts that the organiser should decide on before the next round. */
export function AccountNotices(): JSX.Element | null {
  const context = useDesk();
  if (!isOnLichess(context.snapshot) || !hasRoundsLeft(context.snapshot)) return null;
  const marked = playersWith(context, 'marked');
  const closed = playersWith(context, 'closed');
  const missing = playersWith(context, 'missing');
  const missingIds = missing.map(({ id }) => id);
  // Each has its own key, so that one's button never turns into the other's.
  return (
    <>
      {marked.length + closed.length > 0 && (
        <div key="marked" class="callout warning notice">
          <p>
            {marked.length > 0 && (
              <>
                <b>Marked for breaking Lichess’s terms:</b> {names(marked)}.{' '}
              </>
            )}
            {closed.length > 0 && (
              <>
                <b>Closed on Lichess:</b> {names(closed)}.{' '}
              </>
            )}
            They are paired unless you bar them.
          </p>
          <ActionButton class="small" onPress={() => barMarked(context)}>
            Bar them
          </ActionButton>
        </div>
      )}
      {missing.length > 0 && (
        <div key="missing" class="callout warning notice">
          <p>
            <b>Not found on Lichess:</b> {names(missing)}. Open the player to correct the account’s
            name, or their games get no link.
          </p>
          <ActionButton class="small" onPress={() => withdrawAll(context, missingIds)}>
            Withdraw them
          </ActionButton>
        </div>
      )}
    </>
  );
}
