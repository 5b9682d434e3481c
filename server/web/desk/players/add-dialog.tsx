import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import {
  formatPoints,
  isRoundRobin,
  type PlayerId,
  takesEntries,
} from '../../../../shared/index.ts';
import { Dialog } from '../../common/dialog.tsx';
import { playersById } from '../../common/players.ts';
import { useDesk } from '../context.ts';
import { Field } from '../controls/field.tsx';
import { Form } from '../controls/form.tsx';
import { EntriesClosed } from './entries-closed.tsx';
import { EntryFields, readEntry } from './entry-fields.tsx';

/** It stays open for the next player: entries come in a queue. */
export function AddDialog({ onClose }: { onClose(): void }): JSX.Element {
  const { id, api, snapshot, run, ask } = useDesk();
  const { rounds, settings, pointSystem } = snapshot;
  const [added, setAdded] = useState('');

  /** False if a player with the very same details is entered already. */
  async function enter(data: FormData, namesake?: 'true'): Promise<boolean> {
    const body = readEntry(data);
    const isNew = (player: PlayerId): boolean => !playersById(snapshot).has(player);
    async function send(): Promise<PlayerId> {
      const { id: player } = await api.addPlayer({ id, body, query: { namesake } });
      if (data.has('here') && isNew(player))
        await api.checkIn({ id, player, body: { present: true } });
      return player;
    }
    const message = (player: PlayerId): string =>
      `${body.name} ${isNew(player) ? 'is entered' : 'was entered already'}.`;
    const player = await run(send, (player) => ({
      message: message(player),
      undo: isNew(player) ? () => api.removePlayer({ id, player }) : undefined,
    }));
    setAdded(message(player));
    return isNew(player);
  }

  async function add(data: FormData, form: HTMLFormElement): Promise<void> {
    const { name, fideId } = readEntry(data);
    const question = {
      title: `${name} is entered already`,
      body: 'Is this another person of the same name? A club or a year of birth tells them apart.',
      choices: ['Enter another'],
    };
    if (!(await enter(data)) && !fideId && (await ask(question))) await enter(data, 'true');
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
