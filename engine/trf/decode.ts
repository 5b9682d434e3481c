/** Windows-1252 from 0x80 to 0x9F. Some releases of Node decode that range as Latin-1. */
export const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** The text of a file saved as UTF-8, UTF-16 or Windows-1252, with or without a byte order mark. */
export function decodeText(input: string | Uint8Array): string {
  if (typeof input === 'string') return input.replace(/^\ufeff/, '');
  const utf16 = utf16Order(input);
  if (utf16) return new TextDecoder(utf16).decode(input);
  const text = new TextDecoder().decode(input);
  if (!text.includes('\ufffd') || isMostlyUtf8(text)) return text;
  return new TextDecoder('windows-1252')
    .decode(input)
    .replace(/[\u0080-\u009f]/g, (code) => WINDOWS_1252[code.charCodeAt(0) - 0x80]);
}

function utf16Order([first, second, third, fourth]: Uint8Array): string | null {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && fourth === 0)) {
    return 'utf-16le';
  }
  if ((first === 0xfe && second === 0xff) || (second && first === 0 && third === 0)) {
    return 'utf-16be';
  }
  return null;
}

/** A program that cuts names by bytes leaves a few broken characters in a UTF-8 file. */
function isMostlyUtf8(text: string): boolean {
  let balance = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 0x7f) balance += code === 0xfffd ? -1 : 1;
  }
  return balance > 0;
}
