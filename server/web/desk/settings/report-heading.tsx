import type { JSX } from 'preact';
import type { Settings } from '../../../../shared/index.ts';
import { useDesk } from '../context.ts';
import { SavedInput } from '../controls/saved.tsx';
import { changePart } from './setting.tsx';

const TEXTS = {
  city: 'City',
  federation: 'Federation',
  timeControl: 'Time control',
  chiefArbiter: 'Chief arbiter',
} as const;

/** What a rating report says about the event. */
export function ReportHeading(): JSX.Element {
  const workplace = useDesk();
  const { details, rounds } = workplace.snapshot.settings;
  const save = (part: Settings['details'], said: string): Promise<unknown> =>
    changePart(workplace, 'details', part, said);
  const roundDates = Array.from(
    { length: rounds },
    (_, index) => details.roundDates?.[index] ?? null,
  );
  return (
    <>
      {(Object.keys(TEXTS) as (keyof typeof TEXTS)[]).map((key) => (
        <SavedInput
          key={key}
          label={TEXTS[key]}
          value={details[key] ?? ''}
          save={(text, said) => save({ [key]: text || undefined }, said)}
        />
      ))}
      <DateField
        label="First day"
        date={details.startDate}
        save={(startDate, said) => save({ startDate }, said)}
      />
      <DateField
        label="Last day"
        date={details.endDate}
        save={(endDate, said) => save({ endDate }, said)}
      />
      <SavedInput
        wide
        label="Deputy arbiters"
        hint="With a semicolon between them."
        value={details.deputyArbiters?.join('; ') ?? ''}
        save={(text, said) => save({ deputyArbiters: text.split(/\s*;\s*/).filter(Boolean) }, said)}
      />
      <details class="whole-row">
        <summary>The date of each round</summary>
        <div class="fields">
          {roundDates.map((date, index) => (
            <DateField
              key={index}
              label={`Round ${index + 1}`}
              date={date}
              save={(to, said) => save({ roundDates: roundDates.with(index, to ?? null) }, said)}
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
  save(date: string | undefined, said: string): Promise<unknown>;
}

/** A report writes 2026/03/28. A date that came in some other form is edited as the text it is. */
function DateField({ label, date, save }: DateFieldProps): JSX.Element {
  const isUsual = !date || /^\d{4}\/\d\d\/\d\d$/.test(date);
  return (
    <SavedInput
      label={label}
      rules={isUsual ? { type: 'date' } : {}}
      value={(isUsual ? date?.replaceAll('/', '-') : date) ?? ''}
      save={(text, said) => save(text.replaceAll('-', '/') || undefined, said)}
    />
  );
}
