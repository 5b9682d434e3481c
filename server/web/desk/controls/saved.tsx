/** Fields that save themselves as they are changed: there is no Save button to forget. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Field, type Labels, options } from './field.tsx';
import { useEdited } from './use-edited.ts';

export interface SavedProps<Value> {
  label: string;
  hint?: string;
  wide?: boolean;
  value: Value;
  /** `said` tells of the change in words. */
  save(value: Value, said: string): Promise<unknown>;
}

export function SavedSwitch({ value, save, ...field }: SavedProps<boolean>): JSX.Element {
  const [on, set] = useEdited(value, (to) => save(to, `${field.label}: ${to ? 'on' : 'off'}.`));
  return (
    <Field wide {...field}>
      <input type="checkbox" checked={on} onChange={(event) => set(event.currentTarget.checked)} />
    </Field>
  );
}

export function SavedChoice<Value extends string>(
  props: SavedProps<Value> & { labels: Partial<Record<Value, string>> },
): JSX.Element {
  const { value, save, labels, ...field } = props;
  const [chosen, set] = useEdited(value, (to) => save(to, `${field.label}: ${labels[to]}.`));
  return (
    <Field {...field}>
      <select value={chosen} onChange={(event) => set(event.currentTarget.value as Value)}>
        {options(labels as Labels)}
      </select>
    </Field>
  );
}

export type InputRules = JSX.IntrinsicElements['input'];

/** It saves on Enter or on leaving the field; a date's `change` comes with every digit. */
export function SavedInput(props: SavedProps<string> & { rules?: InputRules }): JSX.Element {
  const { value, save, rules, ...field } = props;
  const [typed, setTyped] = useState<string | null>(null);
  const [fault, setFault] = useState('');
  const [text, set] = useEdited(value, (to) => save(to, `${field.label}: ${to || 'none'}.`));

  function commit(input: HTMLInputElement): void {
    setFault(input.validationMessage);
    if (typed === null || input.validationMessage) return;
    setTyped(null);
    set(typed.trim());
  }

  return (
    <Field {...field} hint={fault ? `Not saved. ${fault}` : field.hint}>
      <input
        {...rules}
        value={typed ?? text}
        onInput={(event) => setTyped(event.currentTarget.value)}
        onBlur={(event) => commit(event.currentTarget)}
        onKeyDown={(event) => event.key === 'Enter' && commit(event.currentTarget)}
      />
    </Field>
  );
}
