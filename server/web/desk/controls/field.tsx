import { cloneElement, type JSX, type VNode } from 'preact';
import { useId } from 'preact/hooks';

interface FieldProps {
  label: string;
  hint?: string;
  /** Takes a whole row of a grid of fields. */
  wide?: boolean;
  /** One input, select or text area. */
  children: VNode<{ type?: string }>;
}

export function Field({ label, hint, wide, children }: FieldProps): JSX.Element {
  const id = useId();
  const kind = children.props.type === 'checkbox' ? 'check' : 'field';
  return (
    <div class={wide ? `${kind} whole-row` : kind}>
      <label for={id}>{label}</label>
      {cloneElement(children, { id, 'aria-describedby': hint && `${id}-hint` })}
      {hint && (
        <p id={`${id}-hint`} class="muted small">
          {hint}
        </p>
      )}
    </div>
  );
}

/** The labels of a select's options, by value, or as pairs where keys would be sorted. */
export type Labels = Record<string, string> | [string, string][];

export function options(labels: Labels, chosen?: string | null): JSX.Element[] {
  return (Array.isArray(labels) ? labels : Object.entries(labels)).map(([value, label]) => (
    <option key={value} value={value} selected={value === chosen || undefined}>
      {label}
    </option>
  ));
}
