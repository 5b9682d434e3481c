import type { JSX } from 'preact';
import { formatTime } from '../../common/formatting.ts';
import { serverTime } from '../../common/server-time.ts';
import { type DeskContext, useDesk } from '../context.ts';
import { AutosaveInput } from '../controls/autosave.tsx';

type TimeName = 'startsAt' | 'deadline';

function timeOf({ snapshot }: DeskContext, timeName: TimeName): number | null {
  return timeName === 'startsAt' ? snapshot.startsAt : (snapshot.rounds.at(-1)?.deadline ?? null);
}

export function setTime(
  context: DeskContext,
  timeName: TimeName,
  time: number | null,
): Promise<unknown> {
  const { id, api, run } = context;
  const setTo = (to: number | null) => () => api.setSchedule({ id, body: { [timeName]: to } });
  const name = timeName === 'startsAt' ? 'The start' : 'The deadline';
  return run(setTo(time), {
    message:
      time === null ? `${name} is cleared.` : `${name} is ${formatTime(time, serverTime())}.`,
    undo: setTo(timeOf(context, timeName)),
  });
}

/** As a `datetime-local` input holds it: in the device's zone, to the minute. */
function localText(time: number): string {
  return new Date(time - new Date(time).getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

export function TimeField({ of, label }: { of: TimeName; label: string }): JSX.Element {
  const context = useDesk();
  const time = timeOf(context, of);
  return (
    <AutosaveInput
      label={label}
      attributes={{ type: 'datetime-local', max: '2199-12-31T23:59' }}
      value={time === null ? '' : localText(time)}
      save={(text) => setTime(context, of, text ? new Date(text).getTime() : null)}
    />
  );
}
