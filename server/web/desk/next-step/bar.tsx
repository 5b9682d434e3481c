import type { JSX } from 'preact';
import { hasRoundsLeft, isOver } from '../../../../shared/index.ts';
import { formatTime } from '../../common/formatting.ts';
import { useNow } from '../../common/server-time.ts';
import { useDesk } from '../context.ts';
import { ActionButton } from '../controls/action-button.tsx';
import { nextStep } from './next-step.ts';

export function NextStepBar({ route }: { route: string[] }): JSX.Element {
  const context = useDesk();
  const { settings } = context.snapshot;
  const { title, notes = [], actions } = nextStep(context, route.join('/'));
  return (
    <section class="next-step" aria-label="Next step" tabIndex={-1}>
      <div>
        <p class="next-title">{title}</p>
        {notes.map((note) => note && <p key={note}>{note}</p>)}
        {!isOver(context.snapshot) && (settings.automatic || settings.roundSeconds) && (
          <ScheduleNote />
        )}
      </div>
      <div class="cluster">
        {/* Keyed by index, so that the focus stays when one step follows another. */}
        {Object.entries(actions).map(([label, press], index) => (
          <ActionButton key={index} class={index === 0 ? 'primary' : ''} onPress={press}>
            {label}
          </ActionButton>
        ))}
      </div>
    </section>
  );
}

/** What the server will do by itself, and the switch that holds it back. */
function ScheduleNote(): JSX.Element | null {
  const { id, api, snapshot, run } = useDesk();
  const { paused, stalled, waitsUntil, startsAt, rounds, settings } = snapshot;
  const now = useNow(60_000);
  const last = rounds.at(-1);
  const inPlay = last?.boards.some(({ result }) => result === null);
  const isPaused = paused || (stalled !== null && waitsUntil === null);

  function sentence(): string | null {
    if (waitsUntil !== null && !paused) {
      const end = formatTime(waitsUntil, now);
      return `Play goes on by itself once two players are ready. Without them, the tournament ends: ${end}.`;
    }
    if (isPaused) return 'Automatic rounds and deadlines are paused.';
    if (inPlay && last?.deadline) return `The deadline is ${formatTime(last.deadline, now)}.`;
    if (!settings.automatic || !hasRoundsLeft(snapshot)) return null;
    const round = `Round ${rounds.length + 1} is paired automatically`;
    if (inPlay) return `${round} after the last result.`;
    if (startsAt !== null && startsAt <= now) return `${round} as soon as it can be.`;
    return startsAt
      ? `${round}: ${formatTime(startsAt, now)}.`
      : `${round} once it has a start time, under Screens.`;
  }

  const toggle = (): Promise<unknown> =>
    run(() => api.setSchedule({ id, body: { paused: !isPaused } }), {
      message: `Automatic rounds and deadlines are ${isPaused ? 'running' : 'paused'}.`,
    });
  const text = sentence();
  if (!text) return null;
  return (
    <p>
      {text}{' '}
      <ActionButton class="small" onPress={toggle}>
        {isPaused ? 'Resume' : 'Pause'}
      </ActionButton>
    </p>
  );
}
