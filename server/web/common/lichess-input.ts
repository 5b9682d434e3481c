/** The attributes of a field for a Lichess name. It also takes `@name`, or a profile's address. */
export const LICHESS_INPUT = {
  name: 'lichess',
  pattern: String.raw`\s*(@?[\w\-]{2,30}|\S*lichess\.org/@/\S+)\s*`,
  title: 'A Lichess name has 2 to 30 letters, digits, hyphens or underscores',
  autocomplete: 'off',
  autocapitalize: 'off',
  spellcheck: false,
} as const;
