/** One game's text. Nothing in it is escaped. */
export function pgn(tags: Record<string, string | number>, movetext: string) {
  const lines = Object.entries({ Event: 'Test', ...tags }).map(([tag, it]) => `[${tag} "${it}"]`);
  return `${lines.join('\n')}\n\n${movetext}\n\n`;
}
