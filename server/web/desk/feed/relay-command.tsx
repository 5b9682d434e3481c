import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isLoopback } from '../../common/loopback.ts';
import { publicUrl } from '../../common/server.ts';
import { deskPath } from '../access/tokens.ts';
import { useDesk } from '../context.ts';
import { ActionButton } from '../controls/action-button.tsx';

/** The command holds a desk link, so it is shown only when asked for: the desk may be on a projector. */
export function RelayCommand(): JSX.Element {
  const { id, api } = useDesk();
  const [link, setLink] = useState('');

  // Always a new token: the one that this desk holds may be the admin's.
  async function makeLink(): Promise<void> {
    const { arbiterToken } = await api.issueArbiterToken({ id, body: { replace: false } });
    setLink(publicUrl(deskPath(id, arbiterToken)));
  }

  return (
    <div class="stack whole-row">
      <p>
        Have the boards’ program, such as DGT LiveChess, write its PGN files to a folder. One
        command on that computer then sends each change here, in every round.
      </p>
      {link ? (
        <div class="callout" role="status">
          Run this, with that folder in place of FOLDER, and leave it running:
          <code class="command">upfloat relay FOLDER "{link}"</code>
          <p class="small">
            It holds a desk link, so give it to arbiters only.
            {isLoopback(link) && ' That link works only on the server’s own computer.'}
          </p>
        </div>
      ) : (
        <div class="cluster">
          <ActionButton class="primary" onPress={makeLink}>
            Show the command
          </ActionButton>
        </div>
      )}
    </div>
  );
}
