import { ENCODINGS } from '../../../../shared/index.ts';

/** For a select. */
export const ENCODING_LABELS = Object.entries(ENCODINGS).map(
  ([id, { name, serves }]): [string, string] => [id, `${name} (${serves})`],
);
