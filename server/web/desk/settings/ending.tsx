import type { JSX } from 'preact';
import { useDesk, type Workplace } from '../context.ts';
import { Action } from '../controls/action.tsx';
import { Section } from '../controls/section.tsx';

export function finishEarly({ id, api, snapshot, run }: Workplace): Promise<unknown> {
  return run(() => api.finish({ id }), {
    said: `The tournament is finished after round ${snapshot.rounds.length}.`,
    undo: () => api.reopen({ id }),
  });
}

export function reopen({ id, api, run }: Workplace): Promise<unknown> {
  return run(() => api.reopen({ id }), { said: 'The tournament is open again.' });
}

export function Ending(): JSX.Element {
  const workplace = useDesk();
  const { id, api, snapshot, run, ask } = workplace;
  const { status, rounds, settings, name } = snapshot;
  const isOver = status === 'finished' || status === 'cancelled';
  const ranItsCourse = status === 'finished' && rounds.length >= settings.rounds;

  async function finish(): Promise<void> {
    const title = `Finish after round ${rounds.length}?`;
    const body = 'The standings become final, and screens show the podium. You can reopen it.';
    if (await ask({ title, body, choices: ['Finish'] })) await finishEarly(workplace);
  }

  async function cancel(): Promise<void> {
    const agreed = await ask({
      title: 'Cancel the tournament?',
      body: 'Its page says that it is cancelled. Nothing is erased, and you can reopen it.',
      choices: ['Cancel it'],
      decline: 'Carry on',
    });
    const step = { said: 'The tournament is cancelled.', undo: () => api.reopen({ id }) };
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
      {ranItsCourse && <p class="whole-row">To play on, raise the number of rounds.</p>}
      <div class="cluster whole-row">
        {isOver && !ranItsCourse && <Action onPress={() => reopen(workplace)}>Reopen</Action>}
        {status === 'playing' && <Action onPress={finish}>Finish early</Action>}
        {!isOver && <Action onPress={cancel}>Cancel the tournament</Action>}
        <Action class="danger" onPress={erase}>
          Delete
        </Action>
      </div>
    </Section>
  );
}
