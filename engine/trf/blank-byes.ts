/** Older reports leave a bye's result blank, and show its worth only in the points column. */
import { counted, listed, plural } from '../english.ts';
import { hundredths } from '../points.ts';
import { isPairingBye } from '../rounds.ts';
import { isRoundRobin, type PointSystem } from '../tournament.ts';
import { roundStart } from './layout.ts';
import type { ParseState } from './parse-state.ts';
import { WHOLE_FILE } from './problems.ts';
import { isBlankBye, type PlayerLine } from './read-player.ts';

export interface FoundBye {
  entry: PlayerLine;
  round: number;
  bye: 'half' | 'full';
}

/**
 * The byes that give a player the `missing` hundredths of a point, or null if no blanks can. They
 * are half points as far as possible, in the earliest of the likeliest rounds.
 */
export function byesWorth(
  missing: number,
  entry: PlayerLine,
  paired: number,
  { byes }: PointSystem,
): FoundBye[] | null {
  const [half, full] = [byes.half, byes.full].map((worth) => hundredths(worth - byes.zero));
  for (const rounds of blankRounds(entry, paired)) {
    for (let fulls = 0; fulls <= rounds.length; fulls++) {
      const rest = missing - fulls * full;
      const halves = rest && rest / half;
      if (!Number.isInteger(halves) || halves < 0 || fulls + halves > rounds.length) continue;
      return rounds
        .slice(0, fulls + halves)
        .map((round, index) => ({ entry, round, bye: index < halves ? 'half' : 'full' }));
    }
  }
  return null;
}

/**
 * The sets of rounds that may hold such byes, the likeliest first: `0000` is a better sign than an
 * empty entry, and the blanks after a player's last game are mostly a withdrawal.
 */
function blankRounds(entry: PlayerLine, paired: number): number[][] {
  const lastGame = entry.player.outcomes.findLastIndex((it) => it && it.kind !== 'bye') + 1;
  const all = Array.from({ length: paired + 1 }, (_, index) => index + 1).filter((round) =>
    isBlankBye(entry, round),
  );
  const written = all.filter((round) => entry.text[roundStart(round) + 3] === '0');
  return [written, all].flatMap((rounds) => [rounds.filter((it) => it < lastGame), rounds]);
}

export function enterByes(found: FoundBye[], state: ParseState, paired: number): void {
  if (found.length === 0) return;
  for (const { entry, round, bye } of found) {
    entry.player.outcomes[round - 1] = { kind: 'bye', bye };
  }
  const fulls = found.filter(({ bye, round }) => bye === 'full' && round <= paired);
  for (const round of new Set(fulls.map((it) => it.round))) {
    const [{ entry }, ...others] = fulls.filter((it) => it.round === round);
    if (others.length === 0 && mayBePairingBye(round, state)) {
      entry.player.outcomes[round - 1] = { kind: 'bye', bye: 'pairing' };
    }
  }
  const players = [...new Set(found.map(({ entry }) => entry.player.number))];
  const whose = `${plural(players.length, 'player')} ${listed(players)}`;
  const cause = `the points column gives the worth of ${counted(found.length, 'bye')} with no result`;
  state.diagnostics.warn(WHOLE_FILE, `${cause}, for ${whose}`);
}

/** As with `+` against nobody, a round's only full point is its pairing bye. */
function mayBePairingBye(round: number, { tournament }: ParseState): boolean {
  const { players, points } = tournament;
  return (
    !isRoundRobin(tournament) &&
    points.byes.pairing === points.byes.full &&
    !players.some(({ outcomes }) => isPairingBye(outcomes[round - 1]))
  );
}
