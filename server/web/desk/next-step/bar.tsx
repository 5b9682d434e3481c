import type { JSX } from 'preact';
import { formatTime } from '../../common/notation.ts';
import { useNow } from '../../common/use-now.ts';
import { useDesk } from '../context.ts';
import { Action } from '../controls/action.tsx';
import { nextStep } from './next-step.ts';

export function NextStepBar({ route }: { route: string[] }): JSX.Element {
  const workplace = useDesk();
  const { status, settings } = workplace.snapshot;
  const { title, notes = [], actions } = nextStep(workplace, route.join('/'));
  return (
    <section class="next-step" aria-label="Next step" tabIndex={-1}>
      <div>
        <p class="next-title">{title}</p>
        {notes.map((note) => note && <p key={note}>{note}</p>)}
        {(status === 'entries' || status === 'playing') &&
          (settings.automatic || settings.roundSeconds) && <Timetable />}
      </div>
      <div class="cluster">
        {/* Keyed by place, so that the focus stays as one step gives way to the next. */}
        {Object.entries(actions).map(([label, press], place) => (
          <Action key={place} class={place === 0 ? 'primary' : ''} onPress={press}>
            {label}
          </Action>
        ))}
      </div>
    </section>
  );
}

/** What the server will do by itself, and the switch that holds it back. */
function Timetable(): JSX.Element | null {
  const { id, api, snapshot, run } = useDesk();
  const { paused, stalled, startsAt, rounds, settings } = snapshot;
  const now = useNow(60_000);
  const last = rounds.at(-1);
  const inPlay = last?.boards.some(({ result }) => result === null);
  const held = paused || stalled !== null;

  function sentence(): string | null {
    if (held) return 'Automatic rounds and deadlines are paused.';
    if (inPlay && last?.deadline) return `The deadline is ${formatTime(last.deadline, now)}.`;
    if (!settings.automatic || rounds.length >= settings.rounds) return null;
    const round = `Round ${rounds.length + 1} is paired automatically`;
    if (inPlay) return `${round} after the last result.`;
    return startsAt
      ? `${round}: ${formatTime(startsAt, now)}.`
      : `${round} once it has a start time, under Screens.`;
  }

  const toggle = (): Promise<unknown> =>
    run(() => api.setSchedule({ id, body: { paused: !held } }), {
      said: `Automatic rounds and deadlines are ${held ? 'running' : 'paused'}.`,
    });
  const text = sentence();
  if (!text) return null;
  return (
    <p>
      {text}{' '}
      <Action class="small" onPress={toggle}>
        {held ? 'Resume' : 'Pause'}
      </Action>
    </p>
  );
}
