import type { JSX } from 'preact';
import { type Account, type Entry, LIMITS, TITLES, type Title } from '../../../../shared/index.ts';
import { bareLichessName } from '../../../../shared/lichess-names.ts';
import { LICHESS_INPUT } from '../../common/lichess-input.ts';
import { useDesk } from '../context.ts';
import type { InputAttributes } from '../controls/autosave.tsx';
import { Field, options } from '../controls/field.tsx';
import { numberOf, textOf } from '../controls/form.tsx';
import { describeAccount, isOnLichess } from '../online/accounts.ts';

export type TypedEntry = Entry & { lichess?: string | null };

export const ENTRY_LABELS: Record<keyof TypedEntry, string> = {
  name: 'Name',
  rating: 'Rating',
  title: 'Title',
  federation: 'Federation',
  club: 'Club',
  fideId: 'FIDE id',
  birthYear: 'Birth year',
  sex: 'Sex',
  lichess: 'Lichess name',
};

const TITLE_LABELS = { '': 'None', ...Object.fromEntries(TITLES.map((title) => [title, title])) };

/** A player's details: those of `entry`, or blank ones that take the focus. */
export function EntryFields({
  entry,
  account,
}: {
  entry?: TypedEntry;
  account?: Account;
}): JSX.Element {
  const onLichess = isOnLichess(useDesk().snapshot);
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
      {(onLichess || entry?.lichess) && (
        <Field
          wide
          label={ENTRY_LABELS.lichess}
          hint={onLichess ? describeAccount(account) : undefined}
        >
          <input {...LICHESS_INPUT} defaultValue={entry?.lichess ?? ''} />
        </Field>
      )}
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

export function readEntry(data: FormData): TypedEntry {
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
    ...(data.has('lichess') && { lichess: bareLichessName(textOf(data, 'lichess')) || null }),
  };
}
