/** E-mail addresses and phone numbers. Lists are full of them, and none may be stored or shown. */

const EMAIL =
  /(?:mailto:)?[^\s@<>()[\],;:]{1,64} ?@ ?[\p{L}\p{N}-]{1,63}(?:\.[\p{L}\p{N}-]{1,63})+/gu;
/** With a country's code, a trunk prefix, or an area code in brackets. */
const PREFIXED = /(?:\(?\+\d|\(?0\d|\(\d{3}\))[\d ()./-]{4,18}\d\)?/;
/** A FIDE id has up to nine digits, and nothing between them. */
const GROUPED =
  /\d{3}[-. ]\d{3}[-. ]\d{4}|\d{3}-\d{4}|\d{2,3}(?: \d{2,3}){2,4}|\d{5} \d{5}|\d{10,}/;
const PHONE = new RegExp(
  `(?<![\\p{L}\\d./-])(?:${PREFIXED.source}|${GROUPED.source})(?!\\d)`,
  'gu',
);
const DATE = /^\(?\d\d?[-./]\d\d?[-./](\d\d){1,2}(?!\d)/;
/** A whole number, and then what must be a rating. */
const RATING_AFTER = /^(?:\D*\d){10,}?([ (-]+[1-3]?\d{3}\)?)$/;

function withoutPhone(match: string): string {
  if (match.replace(/\D/g, '').length < 7 || DATE.test(match)) return match;
  return RATING_AFTER.exec(match)?.[1] ?? '';
}

export function withoutContacts(text: string): string {
  const rest = (text.includes('@') ? text.replace(EMAIL, '') : text).replace(PHONE, withoutPhone);
  if (rest === text) return text;
  return rest.replace(/<\s*>|\(\s*\)|\[\s*\]/g, '').replace(/^[\s,;:/–-]+|[\s,;:/–-]+$/g, '');
}

export function hasContact(text: string): boolean {
  return withoutContacts(text) !== text;
}

export function isContact(text: string): boolean {
  return text !== '' && withoutContacts(text) === '';
}
