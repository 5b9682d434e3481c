import type { JSX } from 'preact';
import { isOver } from '../../../../shared/index.ts';
import { type DeskContext, useDesk } from '../context.ts';
import { ActionButton } from '../controls/action-button.tsx';
import { Section } from '../controls/section.tsx';

export function finishEarly({ id, api, snapshot, run }: DeskContext): Promise<unknown> {
  return run(() => api.finish({ id }), {
    message: `The tournament is finished after round ${snapshot.rounds.length}.`,
    undo: () => api.reopen({ id }),
  });
}

export function reopen({ id, api, run }: DeskContext): Promise<unknown> {
  return run(() => api.reopen({ id }), { message: 'The tournament is open again.' });
}

export function FinishOrDelete(): JSX.Element {
  const context = useDesk();
  const { id, api, snapshot, run, ask } = context;
  const { status, rounds, settings, name } = snapshot;
  const isPlayedToEnd = status === 'finished' && rounds.length >= settings.rounds;

  async function finish(): Promise<void> {
    const title = `Finish after round ${rounds.length}?`;
    const body = 'The standings become final, and screens show the podium. You can reopen it.';
    if (await ask({ title, body, choices: ['Finish'] })) await finishEarly(context);
  }

  async function cancel(): Promise<void> {
    const agreed = await ask({
      title: 'Cancel the tournament?',
      body: 'Its page says that it is cancelled. Nothing is erased, and you can reopen it.',
      choices: ['Cancel it'],
      decline: 'Carry on',
    });
    const step = { message: 'The tournament is cancelled.', undo: () => api.reopen({ id }) };
    if (agreed) await run(() => api.cancel({ id }), step);
  }

  async function erase(): Promise<void> {
    const typed = await ask({
      title: `Delete ${name}?`,
      body: 'Every player, result and link is erased for good. Export it first if you need a copy.',
      field: 'Type “delete” to confirm',
      choices: ['Delete for good'],
    });
    if (typed === null) return;
    if (typed.toLowerCase() !== 'delete') throw new Error('To delete it, type the word “delete”.');
    await api.deleteTournament({ id });
  }

  return (
    <Section title="Finish or delete" about="The last result finishes a tournament by itself.">
      {isPlayedToEnd && <p class="whole-row">To play on, raise the number of rounds.</p>}
      <div class="cluster whole-row">
        {isOver(snapshot) && !isPlayedToEnd && (
          <ActionButton onPress={() => reopen(context)}>Reopen</ActionButton>
        )}
        {status === 'playing' && <ActionButton onPress={finish}>Finish early</ActionButton>}
        {!isOver(snapshot) && <ActionButton onPress={cancel}>Cancel the tournament</ActionButton>}
        <ActionButton class="danger" onPress={erase}>
          Delete
        </ActionButton>
      </div>
    </Section>
  );
}
