import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatPoints, isRoundRobin, takesEntries } from '../../../../shared/index.ts';
import { Dialog } from '../../common/dialog.tsx';
import { useDesk } from '../context.ts';
import { Field } from '../controls/field.tsx';
import { Form } from '../controls/form.tsx';
import { EntriesClosed } from './entries-closed.tsx';
import { EntryFields, readEntry } from './entry-fields.tsx';

/** It stays open for the next player: entries come in a queue. */
export function AddDialog({ onClose }: { onClose(): void }): JSX.Element {
  const { id, api, snapshot, run } = useDesk();
  const { rounds, settings, pointSystem } = snapshot;
  const [added, setAdded] = useState('');

  async function add(data: FormData, form: HTMLFormElement): Promise<void> {
    const body = readEntry(data);
    const message = `${body.name} is entered.`;
    async function send(): Promise<string> {
      const { id: player } = await api.addPlayer({ id, body });
      if (data.has('here')) await api.checkIn({ id, player, body: { present: true } });
      return player;
    }
    await run(send, (player) => ({ message, undo: () => api.removePlayer({ id, player }) }));
    setAdded(message);
    form.reset();
    form.querySelector('input')?.focus();
  }

  const worth = formatPoints(pointSystem.byes[settings.lateEntryBye]);
  const isOpen = takesEntries(snapshot);
  return (
    <Dialog title="Add a player" onClose={onClose}>
      <EntriesClosed />
      {isOpen && rounds.length > 0 && (
        <p class="callout">
          A late entry plays from round {rounds.length + 1}.{' '}
          {isRoundRobin(settings)
            ? 'The rounds that are left are planned again.'
            : `Each round missed scores ${worth}.`}
        </p>
      )}
      <Form submit="Add" disabled={!isOpen} onSubmit={add} beside={<p role="status">{added}</p>}>
        <EntryFields />
        {settings.checkIn && rounds.length === 0 && (
          <Field label="Here now: check in at once">
            <input type="checkbox" name="here" defaultChecked />
          </Field>
        )}
      </Form>
    </Dialog>
  );
}
