/** The command line of JaVaFo and bbpPairings, whose options may or may not take a value. */
import { quoted } from '../../engine/plain-text.ts';
import { RULES, type Rules, SYSTEMS, type SystemName } from '../../engine/tournament.ts';
import { ENCODING_IDS, type Encoding } from '../../shared/encodings.ts';
import { CliError } from '../errors.ts';

export interface DropInArguments {
  file?: string;
  system?: SystemName;
  rules?: Rules;
  encoding?: Encoding;
  /** The options that were given, each with its value if it has one. */
  options: Map<string, string | undefined>;
}

const USAGE = `Use one of:
  upfloat [-r] [--dutch] FILE [-b] -p [OUT] [-l [LIST]]
  upfloat [-r] [--dutch] FILE -c [ROUND] [-l [LIST]]
  upfloat [-r] [--dutch] (MODEL -g | -g [CONFIG | SEED]) [-b] -o OUT [-s SEED] [-l [LIST]]
Each also takes --rules ${RULES.join('|')}, --system ${SYSTEMS.join('|')} and --encoding NAME.`;

/** JaVaFo 1.4 has -w and -q to choose an algorithm, which changes nothing here. */
const SWITCHES = ['-r', '-b', '--dutch', '-w'];
const WITH_OPTIONAL_VALUE = ['-p', '-c', '-g', '-l', '-q'];
const WITH_VALUE = ['-o', '-s', '--rules', '--system', '--encoding'];

export function usageError(cause: string): CliError {
  return new CliError(`${cause}\n${USAGE}`);
}

export function parseArguments(args: string[]): DropInArguments {
  const given: DropInArguments = { options: new Map() };
  const isValue = (word: string | undefined): boolean => word !== undefined && !/^-./.test(word);
  const rest = args.flatMap((word) =>
    /^--(rules|system|encoding)=/.test(word) ? word.split('=') : word,
  );
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (SWITCHES.includes(word)) {
      given.options.set(word, undefined);
    } else if (WITH_OPTIONAL_VALUE.includes(word) || WITH_VALUE.includes(word)) {
      const value = isValue(rest[0]) ? rest.shift() : undefined;
      if (value === undefined && WITH_VALUE.includes(word))
        throw usageError(`${word} needs a value.`);
      given.options.set(word, value);
    } else if (isValue(word) && given.file === undefined) {
      given.file = word;
    } else if (word === '--burstein') {
      throw new CliError(
        'Upfloat pairs a Swiss by the Dutch system only, not by the Burstein system.',
      );
    } else {
      throw usageError(`${quoted(word)} is not understood here.`);
    }
  }
  const edition = given.options.get('--rules');
  given.rules = RULES.find((rules) => rules === edition);
  if (edition && !given.rules)
    throw usageError(`${quoted(edition)} is not an edition of the rules.`);
  const system = given.options.get('--system');
  given.system = SYSTEMS.find((name) => name === system);
  if (system && !given.system) throw usageError(`${quoted(system)} is not a pairing system.`);
  const encoding = given.options.get('--encoding');
  given.encoding = ENCODING_IDS.find((id) => id === encoding);
  if (encoding && !given.encoding) {
    throw usageError(`${quoted(encoding)} is not one of ${ENCODING_IDS.join(', ')}.`);
  }
  return given;
}
