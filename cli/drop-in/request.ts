/** The command line of JaVaFo and bbpPairings, whose options may or may not take a value. */
import { quoted } from '../../engine/plain-text.ts';
import { RULES, type Rules } from '../../engine/tournament.ts';
import { CliError } from '../errors.ts';

export interface Request {
  file?: string;
  rules?: Rules;
  /** The options that were given, each with its value if it has one. */
  options: Map<string, string | undefined>;
}

const USAGE = `Use one of:
  upfloat [-r] [--dutch] FILE [-b] -p [OUT] [-l [LIST]]
  upfloat [-r] [--dutch] FILE -c [ROUND] [-l [LIST]]
  upfloat [-r] [--dutch] (MODEL -g | -g [CONFIG | SEED]) [-b] -o OUT [-s SEED] [-l [LIST]]
Each also takes --rules ${RULES.join('|')}.`;

/** JaVaFo 1.4 has -w and -q to choose an algorithm, which changes nothing here. */
const SWITCHES = ['-r', '-b', '--dutch', '-w'];
const WITH_OPTIONAL_VALUE = ['-p', '-c', '-g', '-l', '-q'];
const WITH_VALUE = ['-o', '-s', '--rules'];

export function misuse(cause: string): CliError {
  return new CliError(`${cause}\n${USAGE}`);
}

export function readRequest(args: string[]): Request {
  const request: Request = { options: new Map() };
  const isValue = (word: string | undefined): boolean => word !== undefined && !/^-./.test(word);
  const rest = args.flatMap((word) => (word.startsWith('--rules=') ? word.split('=') : word));
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (SWITCHES.includes(word)) {
      request.options.set(word, undefined);
    } else if (WITH_OPTIONAL_VALUE.includes(word) || WITH_VALUE.includes(word)) {
      const value = isValue(rest[0]) ? rest.shift() : undefined;
      if (value === undefined && WITH_VALUE.includes(word)) throw misuse(`${word} needs a value.`);
      request.options.set(word, value);
    } else if (isValue(word) && request.file === undefined) {
      request.file = word;
    } else if (word === '--burstein') {
      throw new CliError('Upfloat pairs by the Dutch system only, not by the Burstein system.');
    } else {
      throw misuse(`${quoted(word)} is not understood here.`);
    }
  }
  const edition = request.options.get('--rules');
  request.rules = RULES.find((rules) => rules === edition);
  if (edition && !request.rules) throw misuse(`${quoted(edition)} is not an edition of the rules.`);
  return request;
}
