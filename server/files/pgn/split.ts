/** Takes a PGN file apart into games, so that a fault in one can't spoil the next. */

export interface PgnGame {
  /** By name in small letters, since programs disagree on `WhiteFideId` and its like. */
  readonly tags: ReadonlyMap<string, string>;
  readonly movetext: string;
  /** The text ends within the tags. */
  readonly hasCutTag: boolean;
  readonly bytes: number;
}

/** A value may hold a quote that is not escaped, but not the start of another tag. */
const TAG = /\[[ \t]*(\w{1,60})[ \t]+"((?:\\.|(?!\[\w{1,60} ")[^\\\r\n]){0,500}?)"[ \t]*\]/;
/** What looks like a tag within a whole comment is none. */
const TAG_OR_COMMENT = new RegExp(`${TAG.source}|\\{[^{}]*\\}`, 'g');
/** What is left of tags that were cut off or can't be read. */
const BROKEN_TAGS = /^(\s*\[[^\r\n]*){1,100}/;

export function* splitGames(text: string): Generator<PgnGame> {
  let tags = new Map<string, string>();
  let start = 0;
  let tagsEnd = 0;
  const gameUpTo = (end: number): PgnGame => {
    const rest = text.slice(tagsEnd, end);
    const movetext = rest.replace(BROKEN_TAGS, '').trim();
    const hasCutTag = movetext === '' && BROKEN_TAGS.test(rest);
    return { tags, movetext, hasCutTag, bytes: Buffer.byteLength(text.slice(start, end)) };
  };
  for (const { 0: whole, 1: name, 2: value, index } of text.matchAll(TAG_OR_COMMENT)) {
    if (name === undefined) continue;
    const key = name.toLowerCase();
    if (tags.size > 0 && (tags.has(key) || endsTags(text.slice(tagsEnd, index)))) {
      yield gameUpTo(index);
      tags = new Map();
    }
    if (tags.size === 0) start = index;
    tags.set(key, value.replace(/\\(["\\])/g, '$1').trim());
    tagsEnd = index + whole.length;
  }
  if (tags.size > 0) yield gameUpTo(text.length);
}

/** Whether the text between two tags puts them in different games. */
function endsTags(between: string): boolean {
  const rest = between.replace(BROKEN_TAGS, '');
  return rest.trim() !== '' || (rest !== between && /\n[ \t\r]*\n/.test(rest));
}
