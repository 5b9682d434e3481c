import type { Input, Snapshot } from '../../../shared/index.ts';
import { normalise } from '../common/search.ts';
import type { DeskContext } from './context.ts';

type TrfFormat = NonNullable<Input<'exportTrf'>['query']>['format'];

const REVOKE_AFTER_MS = 60_000;

/** A plain link would not carry the token, without which an export lacks the private fields. */
export function download({ name }: Snapshot, suffix: string, content: string | Uint8Array): void {
  const stem =
    normalise(name)
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-') ?? 'tournament';
  const link = document.createElement('a');
  link.href = URL.createObjectURL(
    new Blob([content as BlobPart], { type: 'application/octet-stream' }),
  );
  link.download = stem + suffix;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_AFTER_MS);
}

export async function downloadTrf(
  { id, api, snapshot, whenIdle }: DeskContext,
  format?: TrfFormat,
): Promise<void> {
  // The click that asks for the report may also have left a field of its heading, saving it.
  await whenIdle();
  download(snapshot, '.trf', await api.exportTrf({ id, query: { format } }));
}
