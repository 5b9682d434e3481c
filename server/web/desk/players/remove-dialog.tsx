import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted, type PlayerId } from '../../../../shared/index.ts';
import { Dialog } from '../../common/dialog.tsx';
import { PlayerName } from '../../common/player-labels.tsx';
import { alphabetical } from '../../common/players.ts';
import { useDesk } from '../context.ts';
import { Form } from '../controls/form.tsx';

/** Before round 1, to clear out a wrong list or those who did not come. */
export function RemoveDialog({ onClose }: { onClose(): void }): JSX.Element {
  const { id, api, snapshot, run } = useDesk();
  // An entry that arrives meanwhile must not move a row, nor be removed unseen.
  const [players] = useState(() => alphabetical(snapshot));
  const [picked, setPicked] = useState<ReadonlySet<PlayerId>>(new Set());
  const expected = players.filter(({ status }) => status === 'expected');
  const pickers = { Everybody: players, 'Not checked in': expected, Nobody: [] };

  function pick(player: PlayerId, isPicked: boolean): void {
    setPicked(
      (old) => new Set(isPicked ? [...old, player] : [...old].filter((it) => it !== player)),
    );
  }

  async function remove(): Promise<void> {
    await run(() => api.changePlayers({ id, body: { remove: [...picked] } }), {
      message: `${counted(picked.size, 'player is', 'players are')} removed.`,
    });
    onClose();
  }

  return (
    <Dialog title="Remove players" onClose={onClose}>
      <Form
        submit={picked.size > 0 ? `Remove ${counted(picked.size, 'player')}` : 'Remove'}
        disabled={picked.size === 0}
        onSubmit={remove}
      >
        <p>
          Their entries are erased, and that can’t be undone. A player who may come back can
          withdraw instead.
        </p>
        <div class="cluster">
          {Object.entries(pickers)
            .filter(([, group]) => group !== expected || group.length > 0)
            .map(([label, group]) => (
              <button
                key={label}
                type="button"
                class="button small"
                onClick={() => setPicked(new Set(group.map((player) => player.id)))}
              >
                {label}
              </button>
            ))}
        </div>
        <ul class="item-list removal-list">
          {players.map((player) => (
            <li key={player.id}>
              <label class="choice">
                <input
                  type="checkbox"
                  checked={picked.has(player.id)}
                  onChange={(event) => pick(player.id, event.currentTarget.checked)}
                />
                <span>
                  <PlayerName player={player} />
                </span>
                <span class="muted">{player.rating}</span>
              </label>
            </li>
          ))}
        </ul>
      </Form>
    </Dialog>
  );
}
