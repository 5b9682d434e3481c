import type { JSX } from 'preact';
import { ENCODINGS, type Encoding } from '../../../../shared/index.ts';
import { Field, options } from './field.tsx';

const LABELS = Object.entries(ENCODINGS).map(([id, { name, serves }]): [string, string] => [
  id,
  `${name} (${serves})`,
]);

interface EncodingFieldProps {
  encoding: Encoding;
  onChoose(encoding: Encoding): void;
}

export function EncodingField({ encoding, onChoose }: EncodingFieldProps): JSX.Element {
  return (
    <Field label="Encoding">
      <select
        value={encoding}
        onChange={(event) => onChoose(event.currentTarget.value as Encoding)}
      >
        {options(LABELS)}
      </select>
    </Field>
  );
}
