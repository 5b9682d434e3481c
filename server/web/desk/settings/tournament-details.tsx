import type { JSX } from 'preact';
import type { Settings } from '../../../../shared/index.ts';
import { useDesk } from '../context.ts';
import { AutosaveInput } from '../controls/autosave.tsx';
import { changePart } from './setting.tsx';

const TEXTS = {
  city: 'City',
  federation: 'Federation',
  timeControl: 'Time control',
  chiefArbiter: 'Chief arbiter',
} as const;

/** What a rating report says about the event. */
export function TournamentDetails(): JSX.Element {
  const context = useDesk();
  const { details, rounds } = context.snapshot.settings;
  const save = (part: Settings['details'], message: string): Promise<unknown> =>
    changePart(context, 'details', part, message);
  const roundDates = Array.from(
    { length: rounds },
    (_, index) => details.roundDates?.[index] ?? null,
  );
  return (
    <>
      {(Object.keys(TEXTS) as (keyof typeof TEXTS)[]).map((key) => (
        <AutosaveInput
          key={key}
          label={TEXTS[key]}
          value={details[key] ?? ''}
          save={(text, message) => save({ [key]: text || undefined }, message)}
        />
      ))}
      <DateField
        label="First day"
        date={details.startDate}
        save={(startDate, message) => save({ startDate }, message)}
      />
      <DateField
        label="Last day"
        date={details.endDate}
        save={(endDate, message) => save({ endDate }, message)}
      />
      <AutosaveInput
        wide
        label="Deputy arbiters"
        hint="With a semicolon between them."
        value={details.deputyArbiters?.join('; ') ?? ''}
        save={(text, message) =>
          save({ deputyArbiters: text.split(/\s*;\s*/).filter(Boolean) }, message)
        }
      />
      <details class="whole-row">
        <summary>The date of each round</summary>
        <div class="fields">
          {roundDates.map((date, index) => (
            <DateField
              key={index}
              label={`Round ${index + 1}`}
              date={date}
              save={(to, message) =>
                save({ roundDates: roundDates.with(index, to ?? null) }, message)
              }
            />
          ))}
        </div>
      </details>
    </>
  );
}

interface DateFieldProps {
  label: string;
  date: string | null | undefined;
  save(date: string | undefined, message: string): Promise<unknown>;
}

/** A report writes 2026/03/28. A date that came in some other form is edited as the text it is. */
function DateField({ label, date, save }: DateFieldProps): JSX.Element {
  const isUsual = !date || /^\d{4}\/\d\d\/\d\d$/.test(date);
  return (
    <AutosaveInput
      label={label}
      attributes={isUsual ? { type: 'date' } : {}}
      value={(isUsual ? date?.replaceAll('/', '-') : date) ?? ''}
      save={(text, message) => save(text.replaceAll('-', '/') || undefined, message)}
    />
  );
}
