import type { Input, Snapshot } from '../../../shared/index.ts';
import { fold } from '../common/search.ts';
import type { Workplace } from './context.ts';

type TrfFormat = NonNullable<Input<'exportTrf'>['query']>['format'];

const KEEP_MS = 60_000;

/** A plain link would not carry the token, without which an export lacks the private fields. */
export function download({ name }: Snapshot, ending: string, content: string): void {
  const stem =
    fold(name)
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-') ?? 'tournament';
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.download = stem + ending;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}

export async function downloadReport(
  { id, api, snapshot, settled }: Workplace,
  format?: TrfFormat,
): Promise<void> {
  // The click that asks for the report may also have left a field of its heading, saving it.
  await settled();
  download(snapshot, '.trf', await api.exportTrf({ id, query: { format } }));
}
