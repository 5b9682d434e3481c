import { type Bracket, type Candidate, looksAhead, type Round } from './bracket.ts';
import { canComplete } from './completion.ts';
import type { Edition } from './edition.ts';
import type { BracketSolver } from './pair-bracket.ts';
import type { Participant } from './participant.ts';

export interface PairedBracket extends Candidate {
  bracket: Bracket;
}

/** The round that these players can complete, with the bye as low as the edition wants it. */
export function prepareRound(
  players: Participant[],
  edition: Edition,
  number: number,
): Round | null {
  const round: Round = { number, edition, byeScore: Number.POSITIVE_INFINITY };
  if (!canComplete(players, round)) return null;
  if (!edition.lowestBye) return round;
  if (players.length % 2 === 0) return { ...round, byeScore: Number.NEGATIVE_INFINITY };
  const scores = new Set(
    players.filter((player) => player.mayHaveBye).map((player) => player.score),
  );
  const rounds = [...scores].reverse().map((byeScore) => ({ ...round, byeScore }));
  return rounds.find((lowest) => canComplete(players, lowest)) ?? round;
}

/** Pairs bracket by bracket, from the top: C (2012), A.9 (2017), 1.9 (2026). */
export function pairBrackets(
  players: Participant[],
  round: Round,
  solve: BracketSolver,
): PairedBracket[] {
  const { criteria, completion } = round.edition;
  const paired: PairedBracket[] = [];
  for (let groups = scoregroups(players); groups.length > 0; ) {
    const [residents, ...below] = groups;
    const bracket: Bracket = {
      round,
      movedDown: paired.at(-1)?.downfloaters ?? [],
      residents,
      score: residents[0].score,
      lowestScore: residents[residents.length - 1].score,
      below,
      mustComplete: completion.by === 'every-bracket',
      criteria,
    };
    const step = pairAllowingCompletion(below.length > 0 ? bracket : completing(bracket), solve);
    paired.push(step);
    // After the penultimate bracket, everyone below makes up the last.
    groups = below.length > 1 && !looksAhead(step.bracket) ? [below.flat()] : below;
  }
  return paired;
}

/** Pairs a bracket, and pairs it again as the penultimate one if it would prevent completion. */
function pairAllowingCompletion(bracket: Bracket, solve: BracketSolver): PairedBracket {
  const pairedAs = (version: Bracket): PairedBracket => ({ bracket: version, ...solve(version) });
  const { round, below } = bracket;
  const first = pairedAs(bracket);
  if (bracket.mustComplete) return first;
  if (below.length === 1) {
    // C.12 (2012), C.7 (2017): the last bracket is paired only if it leaves a player for the bye.
    const leavingBye = pairedAs({ ...bracket, mustComplete: true });
    const scores = ({ downfloaters }: Candidate): string =>
      downfloaters.map(({ score }) => score).join();
    if (scores(leavingBye) === scores(first)) return leavingBye;
  } else if (canComplete(first.downfloaters.concat(...below), round)) return first;
  return pairedAs(completing(bracket));
}

function completing(bracket: Bracket): Bracket {
  const criteria = bracket.criteria.filter((entry) => !('following' in entry));
  return { ...bracket, mustComplete: true, criteria };
}

function scoregroups(players: Participant[]): Participant[][] {
  const groups: Participant[][] = [];
  for (const player of players) {
    const group = groups[groups.length - 1];
    if (group?.[0].score === player.score) group.push(player);
    else groups.push([player]);
  }
  return groups;
}
