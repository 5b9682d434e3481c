/** Whether a word could be spelt so. Text that was read in the wrong code page seldom could. */

/** The letters that each language adds to a to z. */
const ALPHABETS = Object.values({
  catalan: 'àçèéíïòóúü',
  croatian: 'čćđšž',
  czechAndSlovak: 'áäčďéěíĺľňóôŕřšťúůýž',
  dutch: 'áäèéëíïóöúü',
  estonianAndFinnish: 'äåõöšüž',
  french: 'àâæçéèêëîïôœùûüÿ',
  german: 'äéöüß',
  hungarian: 'áéíóöőúüű',
  icelandic: 'áæðéíóöúýþ',
  italian: 'àèéìòóù',
  latvian: 'āčēģīķļņšūž',
  lithuanian: 'ąčęėįšųūž',
  polish: 'ąćęłńóśźż',
  portuguese: 'áâãàçéêíóôõú',
  romanian: 'ăâîşţ',
  scandinavian: 'åäæéöøü',
  spanish: 'áéíñóúü',
  turkish: 'âçğıîİöşûü',
});

const SCRIPTS = ['Cyrillic', 'Greek', 'Hebrew', 'Arabic', 'Thai', 'Hangul'].map(
  (script) => new RegExp(`^\\p{Script_Extensions=${script}}+$`, 'u'),
);
const CHINESE_OR_JAPANESE = /^[\p{scx=Han}\p{scx=Hiragana}\u30a0-\u30ff]+$/u;
/** Marks that stand before or after a word, in any language. */
const OUTER_MARKS = /^[‘’“”„«»–—•°º№€£]+|[‘’“”«»–—…°º€£]+$/g;
const CAPITAL_WITHIN = /\p{Ll}(?![A-Z])\p{Lu}|\p{Lu}{2}\p{Ll}/u;
/** Windows-1250 and 1252 put different letters at one code. Each stands where the other never does. */
const MISPLACED = [
  /ń[aeiouáéíóú]|^ĺ|[bcdfghlmnpstv]č[b-df-hj-np-tv-z]|[iy]čre|jř[^aeiíáě]|řr/i,
  /ñ(?![aeiouáéíóú])|iæ|[aeiou]ø|ø(a|ej)|è[aeiouí]|ì.|õ$|ã[^oes]|zû|œ[^uil]/i,
];

export function isPlausible(text: string): boolean {
  return text
    .replace(OUTER_MARKS, '')
    .split(/[\s’´·]/)
    .every(isWord);
}

function isWord(word: string): boolean {
  if (CAPITAL_WITHIN.test(word) || MISPLACED.some((letters) => letters.test(word))) return false;
  if ([...SCRIPTS, CHINESE_OR_JAPANESE].some((script) => script.test(word))) return true;
  const accented = [...word.replace(/[a-z]/gi, '')];
  // Short words such as "Żółć" are the only ones with no plain letter.
  if (accented.length === word.length && word.length > 4) return false;
  return ALPHABETS.some((alphabet) =>
    accented.every((it) => alphabet.includes(it) || alphabet.includes(it.toLowerCase())),
  );
}
