/** The commands and their flags, from `--help`; and the calls of JaVaFo's that are understood. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { trf } from '../support/trf.ts';
import type { Product } from './product.ts';

const DROP_IN_CALLS = [
  '-r',
  'open.trf -p',
  '--dutch open.trf -b -w -q 100 --rules=2012 -p pairs.txt -l list.txt',
  'open.trf -c',
  '-r --dutch open.trf --rules 2017 -c 1 -l',
  '-g settings.txt -o first.trf -s 1',
  '-g 7 -b -o second.trf',
  'open.trf -g -o third.trf',
];

export async function commandFacts({ launch, folder }: Product): Promise<string[]> {
  const helpOf = async (...command: string[]) =>
    (await launch([...command, '--help']).ended).output;
  const general = await helpOf();
  const facts = helpFacts('command upfloat', general);
  for (const entry of entriesOf(general, 'Commands')) {
    const [name] = entry.split(' ');
    const help = name === 'help' ? '' : await helpOf(name);
    facts.push(...helpFacts(`command upfloat ${name}`, help));
  }

  writeFileSync(join(folder, 'open.trf'), trf(['3w1', '4b1', '1b0', '2w0'], 'XXR 3'));
  writeFileSync(join(folder, 'settings.txt'), 'PlayersNumber=8\nRoundsNumber=2');
  for (const call of DROP_IN_CALLS) {
    const { code } = await launch(call.split(' ')).ended;
    if (code === 0) facts.push(`drop-in upfloat ${call}`);
  }
  return facts;
}

function helpFacts(subject: string, help: string): string[] {
  const facts = [subject];
  const usage = /^Usage: .*/.exec(help)?.[0].replace('[options]', '') ?? '';
  for (const [index, argument] of (usage.match(/[<[]\S+/g) ?? []).entries()) {
    facts.push(`${subject}: takes argument ${index + 1}`);
    if (argument.startsWith('<')) facts.push(`${subject} requires argument ${index + 1}`);
  }
  for (const entry of entriesOf(help, 'Options')) {
    const [term] = entry.split('  ');
    const text = entry.replace(/\s+/g, ' ');
    const choices = /choices: ((?:"[^"]*"(?:, )?)+)/.exec(text)?.[1].match(/"[^"]*"/g) ?? [];
    const fallback = /default: ("[^"]*"|[\d.]+)\)/.exec(text)?.[1];
    for (const flag of term.match(/(?<=^| )-[\w-]+/g) ?? []) {
      const option = `${subject} ${flag}`;
      if (!term.includes('<')) facts.push(`${option}: alone`);
      if (/[<[]/.test(term)) facts.push(`${option}: with a value`);
      if (fallback) facts.push(`${option}: by default ${fallback}`);
      facts.push(...choices.map((choice) => `${option}: may be ${choice}`));
    }
  }
  return facts;
}

/** The entries under a heading of the help, each with the lines on which it goes on. */
function entriesOf(help: string, heading: string): string[] {
  const section = help.split(`\n${heading}:\n`)[1]?.split('\n\n')[0] ?? '';
  return section.split(/^ {2}(?=\S)/m).slice(1);
}
