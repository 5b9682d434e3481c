import type { JSX } from 'preact';
import { type Entry, LIMITS, TITLES, type Title } from '../../../../shared/index.ts';
import type { InputAttributes } from '../controls/autosave.tsx';
import { Field, options } from '../controls/field.tsx';
import { numberOf, textOf } from '../controls/form.tsx';

export const ENTRY_LABELS: Record<keyof Entry, string> = {
  name: 'Name',
  rating: 'Rating',
  title: 'Title',
  federation: 'Federation',
  club: 'Club',
  fideId: 'FIDE id',
  birthYear: 'Birth year',
  sex: 'Sex',
};

const TITLE_LABELS = { '': 'None', ...Object.fromEntries(TITLES.map((title) => [title, title])) };

/** A player's details: those of `entry`, or blank ones that take the focus. */
export function EntryFields({ entry }: { entry?: Entry }): JSX.Element {
  const input = (name: keyof Entry, attributes: InputAttributes): JSX.Element => (
    <Field label={ENTRY_LABELS[name]} wide={name === 'name'}>
      <input
        name={name}
        defaultValue={String(entry?.[name] ?? '')}
        autocomplete="off"
        {...attributes}
      />
    </Field>
  );
  const digits = (pattern: string, title: string): InputAttributes => ({
    inputMode: 'numeric',
    pattern,
    title,
  });
  return (
    <div class="fields narrow">
      {input('name', {
        required: true,
        maxLength: LIMITS.nameLength,
        placeholder: 'Surname, first name',
        autofocus: !entry,
      })}
      {input('rating', digits('\\d{1,4}', 'Up to four digits; empty for an unrated player'))}
      <Field label={ENTRY_LABELS.title}>
        <select name="title">{options(TITLE_LABELS, entry?.title)}</select>
      </Field>
      {input('federation', { pattern: '[A-Za-z]{3}', title: 'Three letters, such as NOR' })}
      {input('club', { maxLength: LIMITS.nameLength })}
      {input('fideId', digits('\\d{1,11}', 'Up to 11 digits'))}
      {input('birthYear', digits('\\d{4}', 'Four digits'))}
      <Field label={ENTRY_LABELS.sex}>
        <select name="sex">
          {options({ '': 'Not given', w: 'Female', m: 'Male' }, entry?.sex)}
        </select>
      </Field>
    </div>
  );
}

export function readEntry(data: FormData): Entry {
  const optional = (name: keyof Entry): string | null => textOf(data, name) || null;
  return {
    name: textOf(data, 'name'),
    rating: numberOf(data, 'rating'),
    title: optional('title') as Title | null,
    federation: optional('federation'),
    club: optional('club'),
    fideId: optional('fideId'),
    birthYear: numberOf(data, 'birthYear'),
    sex: optional('sex') as Entry['sex'],
  };
}
