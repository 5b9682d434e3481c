/** The end of a command's help: command lines, each alone or with what it does. */
export function examples(list: (string | [line: string, purpose: string])[]): string {
  const rows = list.map((entry) => (typeof entry === 'string' ? [entry] : entry));
  const width = Math.max(...rows.map(([line]) => line.length));
  const lines = rows.map(([line, purpose]) =>
    purpose ? `  ${line.padEnd(width)}  # ${purpose}` : `  ${line}`,
  );
  return `\nExamples:\n${lines.join('\n')}`;
}
