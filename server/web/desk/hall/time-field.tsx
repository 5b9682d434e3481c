import type { JSX } from 'preact';
import { formatTime } from '../../common/notation.ts';
import { serverTime } from '../../common/use-now.ts';
import { useDesk, type Workplace } from '../context.ts';
import { SavedInput } from '../controls/saved.tsx';

type Moment = 'startsAt' | 'deadline';

function timeOf({ snapshot }: Workplace, moment: Moment): number | null {
  return moment === 'startsAt' ? snapshot.startsAt : (snapshot.rounds.at(-1)?.deadline ?? null);
}

export function setTime(
  workplace: Workplace,
  moment: Moment,
  time: number | null,
): Promise<unknown> {
  const { id, api, run } = workplace;
  const setTo = (to: number | null) => () => api.setSchedule({ id, body: { [moment]: to } });
  const name = moment === 'startsAt' ? 'The start' : 'The deadline';
  return run(setTo(time), {
    said: time === null ? `${name} is cleared.` : `${name} is ${formatTime(time, serverTime())}.`,
    undo: setTo(timeOf(workplace, moment)),
  });
}

/** As a `datetime-local` input holds it: in the device's zone, to the minute. */
function localText(time: number): string {
  return new Date(time - new Date(time).getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

export function TimeField({ of, label }: { of: Moment; label: string }): JSX.Element {
  const workplace = useDesk();
  const time = timeOf(workplace, of);
  return (
    <SavedInput
      label={label}
      rules={{ type: 'datetime-local', max: '2199-12-31T23:59' }}
      value={time === null ? '' : localText(time)}
      save={(text) => setTime(workplace, of, text ? new Date(text).getTime() : null)}
    />
  );
}
