/** A file does not say which code page it was saved in, so that is told from its words. */
import { isAscii } from 'node:buffer';
import iconv from 'iconv-lite';
import { decodeText } from '../../engine/trf/decode.ts';
import { ENCODINGS, type Encoding } from '../../shared/encodings.ts';
import { isPlausible } from './spelling.ts';

export interface DecodedFile {
  text: string;
  /** Null for Unicode that nobody had to choose. */
  encoding: Encoding | null;
  /** For the user, if the encoding was a guess. */
  warning: string | null;
}

/**
 * The code pages that are recognised, by the detector's names, with how much its confidence counts.
 * A few names are little to go by, so the code pages that most files have get a head start.
 */
const DETECTED: Record<string, [Encoding, number]> = {
  'Windows-1252': ['windows-1252', 1.5],
  'Windows-1250': ['windows-1250', 1.2],
  'Windows-1251': ['windows-1251', 1.2],
  'Windows-1253': ['windows-1253', 1],
  'Windows-1254': ['windows-1254', 1],
  'Windows-1255': ['windows-1255', 1],
  'Windows-1256': ['windows-1256', 1],
  'Windows-1257': ['windows-1257', 0.8],
  CP874: ['windows-874', 0.8],
  GB18030: ['gb18030', 1],
  Big5: ['big5', 1],
  CP932: ['shift_jis', 1],
  CP949: ['euc-kr', 1],
  MacRoman: ['macintosh', 0.5],
  cp850: ['ibm850', 0.5],
};

const SAMPLE_LINES = 300;
const SAMPLE_LINE_BYTES = 300;
/** A run of letters with at least one that is not ASCII. */
const FOREIGN_WORD = /[a-z]*[^\0-\x7f](?:[a-z]|[^\0-\x7f])*/gi;

export async function decodeFile(
  input: string | Uint8Array,
  chosen?: Encoding,
): Promise<DecodedFile> {
  const text = decodeText(input);
  const unicode = { text, encoding: null, warning: null };
  if (typeof input === 'string') return unicode;
  // Unicode takes more than one byte for a letter outside ASCII.
  if (!chosen && (isAscii(input) || text.length < input.length)) return unicode;
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.byteLength);
  const encoding = chosen ?? (await detect(bytes));
  const { name, serves } = ENCODINGS[encoding];
  const advice = 'If names look wrong, choose another encoding.';
  const warning = chosen ? null : `The file was read as ${name} (${serves}). ${advice}`;
  return { text: iconv.decode(bytes, encoding), encoding, warning };
}

/** Of the code pages that spell the fewest impossible words, the one that the detector prefers. */
async function detect(bytes: Buffer): Promise<Encoding> {
  // Its models take a tenth of a second to load, and few files need them.
  const { detectAll } = await import('jschardet');
  const sample = sampleOf(bytes);
  const options = { detectEncodings: Object.keys(DETECTED), minimumThreshold: 0 };
  const guesses = detectAll(sample, options);
  const candidates = Object.entries(DETECTED).map(([name, [encoding, weight]]) => {
    const words = iconv.decode(sample, encoding).match(FOREIGN_WORD) ?? [];
    const confidence = guesses.find((guess) => guess.encoding === name)?.confidence ?? 0;
    const impossible = words.filter((word) => !isPlausible(word)).length / (words.length || 1);
    return { encoding, impossible, score: confidence * weight };
  });
  return candidates.sort((a, b) => a.impossible - b.impossible || b.score - a.score)[0].encoding;
}

/** The first lines that are not all ASCII, without the figures and padding of a table. */
function sampleOf(bytes: Buffer): Buffer {
  const lines: string[] = [];
  for (const [line] of bytes.toString('latin1').matchAll(/[^\r\n]+/g)) {
    const start = line.slice(0, SAMPLE_LINE_BYTES);
    if (/[\x80-\xff]/.test(start)) lines.push(start.replace(/[\0-?]+/g, ' '));
    if (lines.length === SAMPLE_LINES) break;
  }
  return Buffer.from(lines.join('\n'), 'latin1');
}
