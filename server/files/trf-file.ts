/** A tournament file in any code page. The engine alone reads only Unicode and Windows-1252. */
import { isUtf8 } from 'node:buffer';
import { MAX_PLAYERS, MAX_ROUNDS, type SystemName } from '../../engine/tournament.ts';
import { decodeText } from '../../engine/trf/decode.ts';
import { roundStart } from '../../engine/trf/layout.ts';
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

/**
 * How many players and paired rounds a file seems to hold, without reading it
 * whole. Null if that is more than any tournament has, which the reader says better.
 */
export function glanceAtTrf(bytes: Uint8Array): { players: number; rounds: number } | null {
  let [players, rounds] = [0, 0];
  for (const [line] of decodeText(bytes).matchAll(/^001.*/gm)) {
    if (++players > MAX_PLAYERS) return null;
    for (let round = rounds + 1; roundStart(round) < line.length && round <= MAX_ROUNDS; round++) {
      if (/^[ \d]{4} [wb] /i.test(line.slice(roundStart(round), roundStart(round + 1))))
        rounds = round;
    }
  }
  return { players, rounds };
}
