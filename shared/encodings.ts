/** The encodings in which a text file can be read, each with the languages that it serves. */
export const ENCODINGS = {
  'utf-8': { name: 'UTF-8', serves: 'any language' },
  'windows-1252': { name: 'Windows-1252', serves: 'Western European' },
  'windows-1250': { name: 'Windows-1250', serves: 'Central European' },
  'windows-1251': { name: 'Windows-1251', serves: 'Cyrillic' },
  'windows-1253': { name: 'Windows-1253', serves: 'Greek' },
  'windows-1254': { name: 'Windows-1254', serves: 'Turkish' },
  'windows-1255': { name: 'Windows-1255', serves: 'Hebrew' },
  'windows-1256': { name: 'Windows-1256', serves: 'Arabic and Persian' },
  'windows-1257': { name: 'Windows-1257', serves: 'Baltic' },
  'windows-1258': { name: 'Windows-1258', serves: 'Vietnamese' },
  'windows-874': { name: 'Windows-874', serves: 'Thai' },
  gb18030: { name: 'GB18030', serves: 'simplified Chinese' },
  big5: { name: 'Big5', serves: 'traditional Chinese' },
  shift_jis: { name: 'Shift JIS', serves: 'Japanese' },
  'euc-kr': { name: 'EUC-KR', serves: 'Korean' },
  macintosh: { name: 'Mac Roman', serves: 'Western European' },
  ibm850: { name: 'DOS 850', serves: 'Western European' },
  ibm866: { name: 'DOS 866', serves: 'Cyrillic' },
  'koi8-r': { name: 'KOI8-R', serves: 'Cyrillic' },
  'iso-8859-2': { name: 'ISO 8859-2', serves: 'Central European' },
} as const;

export type Encoding = keyof typeof ENCODINGS;

export const ENCODING_IDS = Object.keys(ENCODINGS) as Encoding[];
