/** A tournament file in any code page. The engine alone reads only Unicode and Windows-1252. */
import { isUtf8 } from 'node:buffer';
import type { SystemName } from '../../engine/tournament.ts';
import { MAX_TRF_BYTES, type ParsedTrf, parseTrf } from '../../engine/trf/parse.ts';
import type { Encoding } from '../../shared/encodings.ts';

export interface TrfFileOptions {
  system?: SystemName;
  /** Left out, it is told from the file. */
  encoding?: Encoding;
}

export async function readTrfFile(
  bytes: Uint8Array,
  { system, encoding }: TrfFileOptions,
): Promise<ParsedTrf> {
  if (bytes.length > MAX_TRF_BYTES || (!encoding && isUtf8(bytes))) {
    return parseTrf(bytes, { system });
  }
  // Loading the code pages would slow every start of the command line.
  const { decodeFile } = await import('./code-pages.ts');
  const decoded = await decodeFile(bytes, encoding);
  const { tournament, warnings } = parseTrf(decoded.text, { system });
  // Most programs write Windows-1252, and the engine warns if the names don't look like it.
  const isUsual = decoded.encoding === 'windows-1252';
  return {
    tournament,
    warnings: decoded.warning && !isUsual ? [decoded.warning, ...warnings] : warnings,
  };
}
