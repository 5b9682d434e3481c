/** The order of the players on their score sheets, and how each value in it came about. */
import { ArgumentError } from '../errors.ts';
import { mapInSteps, type Steps } from '../steps.ts';
import {
  type StandingsRow,
  type TiebreakCode,
  type TiebreakDetail,
  tiebreakName,
} from './codes.ts';
import { type Crosstable, groupDescending, type ScoreSheet } from './score-sheet.ts';
import type { Valuer } from './shares.ts';
import { TIEBREAKS } from './tiebreaks.ts';

export interface Ranking {
  rows: StandingsRow[];
  /** The pairing numbers of the players whose games count for nobody. */
  annulled: Set<number>;
  /** It looks at that player's rounds only: nobody is ranked again. */
  detail(player: number, code: TiebreakCode): TiebreakDetail;
}

interface RankedSheet {
  sheet: ScoreSheet;
  values: number[];
  /** Those who were still tied with the player when each tie-break had its turn. */
  ties: Tie[];
}

interface Tie {
  members: RankedSheet[];
  valuer?: Valuer;
}

/** Article 4.2: each tie-break divides the groups that are still tied. */
export function* rank(crosstable: Crosstable, codes: TiebreakCode[]): Steps<Ranking> {
  const { annulled, rounds } = crosstable;
  const firstKey = ({ score }: ScoreSheet): number => (codes.includes('PTS') ? 0 : score);
  const ranked = crosstable.sheets.map((sheet): RankedSheet => ({ sheet, values: [], ties: [] }));
  let groups = groupDescending(ranked, ({ sheet }) =>
    annulled.has(sheet.player.number) ? -Infinity : firstKey(sheet),
  );
  noteTies(groups);
  for (const [index, code] of codes.entries()) {
    const { among, ascending } = TIEBREAKS[code];
    yield* mapInSteps(ranked, rounds, ({ sheet, values, ties }) => {
      const tie = ties[index];
      tie.valuer ??= among(sheetsOf(tie), crosstable);
      values.push(tie.valuer(sheet).value);
    });
    const key = ({ values }: RankedSheet): number => (ascending ? -values[index] : values[index]);
    groups = groups.flatMap((tied) => (tied.length === 1 ? [tied] : groupDescending(tied, key)));
    if (index + 1 < codes.length) noteTies(groups);
  }

  let byNumber: Map<number, RankedSheet> | undefined;
  return {
    rows: rowsOf(groups, annulled),
    annulled,
    detail(player, code) {
      byNumber ??= new Map(ranked.map((it) => [it.sheet.player.number, it]));
      const found = byNumber.get(player);
      if (!found) throw new ArgumentError(`There is no player ${player}.`);
      const { method, among } = TIEBREAKS[code];
      const valuer =
        found.ties[codes.indexOf(code)]?.valuer ?? among(sheetsOf(found.ties[0]), crosstable);
      return { code, name: tiebreakName(code), method, ...valuer(found.sheet) };
    },
  };
}

function noteTies(groups: RankedSheet[][]): void {
  for (const members of groups) {
    const tie: Tie = { members, valuer: undefined };
    for (const { ties } of members) ties.push(tie);
  }
}

/** Few tie-breaks ask who is tied, so the list is made only for those. */
function sheetsOf({ members }: Tie): () => ScoreSheet[] {
  return () => members.map(({ sheet }) => sheet);
}

function rowsOf(groups: RankedSheet[][], annulled: Set<number>): StandingsRow[] {
  const rows: StandingsRow[] = [];
  for (const tied of groups) {
    const rank = rows.length + 1;
    for (const { sheet, values } of tied) {
      const row = { player: sheet.player.number, rank, points: sheet.score, tiebreaks: values };
      rows.push(annulled.has(row.player) ? { ...row, annulled: true } : row);
    }
  }
  return rows;
}
