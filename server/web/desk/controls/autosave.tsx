/** Fields that save themselves as they are changed: there is no Save button to forget. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Field, type Labels, options } from './field.tsx';
import { useOptimisticValue } from './use-optimistic-value.ts';

export interface AutosaveProps<Value> {
  label: string;
  hint?: string;
  wide?: boolean;
  value: Value;
  /** `message` tells of the change in words. */
  save(value: Value, message: string): Promise<unknown>;
}

export function AutosaveCheckbox({ value, save, ...field }: AutosaveProps<boolean>): JSX.Element {
  const [on, set] = useOptimisticValue(value, (to) =>
    save(to, `${field.label}: ${to ? 'on' : 'off'}.`),
  );
  return (
    <Field wide {...field}>
      <input type="checkbox" checked={on} onChange={(event) => set(event.currentTarget.checked)} />
    </Field>
  );
}

export function AutosaveSelect<Value extends string>(
  props: AutosaveProps<Value> & { labels: Partial<Record<Value, string>> },
): JSX.Element {
  const { value, save, labels, ...field } = props;
  const [chosen, set] = useOptimisticValue(value, (to) =>
    save(to, `${field.label}: ${labels[to]}.`),
  );
  return (
    <Field {...field}>
      <select value={chosen} onChange={(event) => set(event.currentTarget.value as Value)}>
        {options(labels as Labels)}
      </select>
    </Field>
  );
}

export type InputAttributes = JSX.IntrinsicElements['input'];

/** It saves on Enter or on leaving the field; a date's `change` comes with every digit. */
export function AutosaveInput(
  props: AutosaveProps<string> & { attributes?: InputAttributes },
): JSX.Element {
  const { value, save, attributes, ...field } = props;
  const [typed, setTyped] = useState<string | null>(null);
  const [problem, setProblem] = useState('');
  const [text, set] = useOptimisticValue(value, (to) =>
    save(to, `${field.label}: ${to || 'none'}.`),
  );

  function commit(input: HTMLInputElement): void {
    setProblem(input.validationMessage);
    if (typed === null || input.validationMessage) return;
    setTyped(null);
    set(typed.trim());
  }

  return (
    <Field {...field} hint={problem ? `Not saved. ${problem}` : field.hint}>
      <input
        {...attributes}
        value={typed ?? text}
        onInput={(event) => setTyped(event.currentTarget.value)}
        onBlur={(event) => commit(event.currentTarget)}
        onKeyDown={(event) => event.key === 'Enter' && commit(event.currentTarget)}
      />
    </Field>
  );
}
