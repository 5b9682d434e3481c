/** A Lichess account's name, as people give it. */

const NAME = /^[\w-]{2,30}$/;
const PROFILE = /^(?:https?:\/\/)?(?:www\.)?lichess\.org\/@\/([^/?#\s]+)(?:[/?#]\S*)?$/i;

export function isLichessName(text: string): boolean {
  return NAME.test(text);
}

export function isProfileAddress(text: string): boolean {
  return PROFILE.test(text);
}

/** The name in `@name` or in a profile's address. Any other text stays as it is. */
export function bareLichessName(text: string): string {
  return PROFILE.exec(text)?.[1] ?? text.replace(/^@\/?/, '');
}
