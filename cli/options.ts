/** The arguments, options and help that several commands share. */
import { Argument, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_RULES, DEFAULT_SYSTEM, MAX_ROUNDS, RULES, SYSTEMS } from '../engine/tournament.ts';
import { ENCODING_IDS } from '../shared/encodings.ts';

export function fileArgument(): Argument {
  return new Argument('<file>', 'a tournament report file (TRF), or - for standard input');
}

export function rulesOption(fallback = `the file’s, or else ${DEFAULT_RULES}`): Option {
  const description = `the edition of the Dutch system; by default ${fallback}`;
  return new Option('--rules <edition>', description).choices(RULES);
}

export function systemOption(fallback = `the file’s, or else ${DEFAULT_SYSTEM}`): Option {
  return new Option('--system <system>', `the pairing system; by default ${fallback}`).choices(
    SYSTEMS,
  );
}

export function encodingOption(): Option {
  const description = 'how the file was saved; by default it is told from the names';
  return new Option('--encoding <encoding>', description).choices(ENCODING_IDS);
}

export function formatOption(formats: readonly string[]): Option {
  return new Option('--format <format>', 'the form of the output')
    .choices(formats)
    .default(formats[0]);
}

export function roundOption(description: string): Option {
  return new Option('--round <number>', description).argParser(wholeNumber(1, MAX_ROUNDS));
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

/** The end of a command's help: command lines, each alone or with what it does. */
export function examples(list: (string | [line: string, purpose: string])[]): string {
  const rows = list.map((entry) => (typeof entry === 'string' ? [entry] : entry));
  const width = Math.max(...rows.map(([line]) => line.length));
  const lines = rows.map(([line, purpose]) =>
    purpose ? `  ${line.padEnd(width)}  # ${purpose}` : `  ${line}`,
  );
  return `\nExamples:\n${lines.join('\n')}`;
}
