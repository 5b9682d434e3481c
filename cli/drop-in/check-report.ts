import type { RoundCheck } from '../../engine/dutch/public-types.ts';
import { plainText } from '../../engine/plain-text.ts';
import type { Rules, Tournament } from '../../engine/tournament.ts';
import { basisPhrase } from '../basis.ts';
import { checkRounds } from '../check-rounds.ts';
import { numberPairs } from '../next-round.ts';
import { print, printNote } from '../terminal.ts';

/** The output of `-c`: a line for each round, and under it the pairs that differ. */
export function printChecks(
  tournament: Tournament,
  rules: Rules,
  name: string,
  only: number | undefined,
): void {
  printNote(`Checked ${basisPhrase(tournament, rules)}.`);
  for (const check of checkRounds(tournament, rules, only)) {
    print([`${plainText(name)}: Round #${check.round}`, ...differences(check)]);
  }
}

function differences({ agrees, deadEnd, onlyByRules, onlyOnRecord }: RoundCheck): string[] {
  if (agrees) return [];
  if (deadEnd) return [`  ${deadEnd}`, ''];
  const [ours, theirs] = [onlyByRules, onlyOnRecord].map((pairing) =>
    numberPairs(pairing).map((pair) => pair.map((it) => String(it).padStart(3)).join(' - ')),
  );
  const rows = Array.from({ length: Math.max(ours.length, theirs.length) }, (_, index) =>
    `    ${(ours[index] ?? '').padEnd(25)}${theirs[index] ?? ''}`.trimEnd(),
  );
  return ['  Checker pairings        Tournament pairings', ...rows, ''];
}
