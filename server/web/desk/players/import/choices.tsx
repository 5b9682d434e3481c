/** What the arbiter can choose in place of a guess about a list. */
import type { JSX } from 'preact';
import type { Encoding, EntryPreview, Input } from '../../../../../shared/index.ts';
import { ENCODING_LABELS } from '../../controls/encoding-labels.ts';
import { Field, options } from '../../controls/field.tsx';
import { ENTRY_LABELS } from '../entry-fields.tsx';

export type Choices = NonNullable<Input<'previewEntries'>['query']>;

interface ChoicesProps {
  preview: EntryPreview;
  onChoose(choices: Choices): void;
}

const FIELDS = { '': 'Leave out', ...ENTRY_LABELS, lastName: 'Surname', firstName: 'First name' };
/** Another sheet has other columns and rows. */
const AFRESH: Choices = { columns: undefined, ratings: undefined, namesakes: undefined };

export function FileChoices({ preview, onChoose }: ChoicesProps): JSX.Element | null {
  const { sheets, sheet, encoding } = preview;
  if (encoding) {
    return (
      <Field label="Encoding">
        <select
          value={encoding}
          onChange={(event) => onChoose({ encoding: event.currentTarget.value as Encoding })}
        >
          {options(ENCODING_LABELS)}
        </select>
      </Field>
    );
  }
  if (sheets.length < 2) return null;
  const labels = sheets.map((name): [string, string] => [name, name]);
  return (
    <Field label="Sheet">
      <select onChange={(event) => onChoose({ ...AFRESH, sheet: event.currentTarget.value })}>
        {options(labels, sheet)}
      </select>
    </Field>
  );
}

export function ColumnChoices({ preview, onChoose }: ChoicesProps): JSX.Element | null {
  const { columns, ratings } = preview;
  const nameOf = (column: number): string => columns[column - 1].heading ?? `Column ${column}`;

  function assign(index: number, field: string): void {
    const others: string[] = columns.map((column) =>
      column.field === field && field !== 'rating' ? '' : (column.field ?? ''),
    );
    // A column that the arbiter picks for the ratings is the one that they prefer.
    const order = field === 'rating' ? [index + 1, ...ratings] : ratings;
    onChoose({ columns: others.with(index, field).join(), ratings: order.join() });
  }

  function prefer(place: number, column: number): void {
    const others = ratings.filter((other) => other !== column);
    onChoose({ ratings: others.toSpliced(place, 0, column).join() });
  }

  if (columns.length === 0) return null;
  const ratingLabels = ratings
    .toSorted((a, b) => a - b)
    .map((it): [string, string] => [String(it), nameOf(it)]);
  return (
    <>
      <h3>How the columns are read</h3>
      <div class="fields narrow">
        {columns.map(({ field, sample }, index) => (
          <Field key={index} label={nameOf(index + 1)} hint={sample.filter(Boolean)[0]}>
            <select
              value={field ?? ''}
              onChange={(event) => assign(index, event.currentTarget.value)}
            >
              {options(FIELDS)}
            </select>
          </Field>
        ))}
      </div>
      {ratings.length > 1 && <h3>Which rating counts</h3>}
      {ratings.length > 1 && (
        <div class="fields narrow">
          {ratings.map((column, place) => (
            <Field key={place} label={`Choice ${place + 1}`}>
              <select
                value={column}
                onChange={(event) => prefer(place, Number(event.currentTarget.value))}
              >
                {options(ratingLabels)}
              </select>
            </Field>
          ))}
        </div>
      )}
    </>
  );
}
