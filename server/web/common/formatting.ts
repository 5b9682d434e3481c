/** The words and marks of the pages. Results and points are in `shared`, which the bot uses too. */
import {
  type ByeKind,
  type Colour,
  counted,
  formatClock,
  formatPoints,
  hasRoundsLeft,
  isOver,
  isRoundRobin,
  openBoards,
  type Play,
  type Player,
  type Round,
  type Rules,
  SITE_NAMES,
  type SideResult,
  type Snapshot,
  type Standings,
  type SystemName,
  takesEntries,
} from '../../../shared/index.ts';

export const COLOUR_NAMES: Record<Colour, string> = { white: 'White', black: 'Black' };

export const BYE_NAMES: Record<ByeKind, string> = {
  pairing: 'Bye',
  full: 'Full-point bye',
  half: 'Half-point bye',
  zero: 'Not paired',
};

/** In a round robin, whoever the table leaves out has no game to be paid for. */
export function byeName({ settings }: Snapshot, kind: ByeKind): string {
  return kind === 'pairing' && isRoundRobin(settings) ? 'Free round' : BYE_NAMES[kind];
}

/** What a round without a game scores. A free round that is worth nothing is no zero. */
export function byeScore({ settings, pointSystem }: Snapshot, kind: ByeKind): string {
  const points = pointSystem.byes[kind];
  return kind === 'pairing' && isRoundRobin(settings) && points === 0 ? '' : formatPoints(points);
}

export const STATUS_NAMES: Record<Player['status'], string | null> = {
  active: null,
  expected: 'Not checked in',
  withdrawn: 'Withdrawn',
  absent: 'Absent',
};

export const SIDE_RESULT_NAMES: Record<SideResult, string> = {
  win: 'Won',
  draw: 'Drew',
  loss: 'Lost',
  'forfeit-win': 'Won by forfeit',
  'forfeit-loss': 'Lost by forfeit',
  pending: 'Playing',
};

export const SYSTEM_NAMES: Record<SystemName, string> = {
  dutch: 'Swiss',
  'round-robin': 'Round robin',
  'double-round-robin': 'Double round robin',
};

export const ROUND_ROBIN_HINT = 'All play all. The rounds follow from the number of players.';

export const EDITION_NAMES: Record<Rules, string> = {
  2012: '2012 edition',
  2017: '2017 edition',
  2026: '2026 edition',
};

/** Such as "10+5 on Lichess". */
export function playName(play: Play): string {
  return `${formatClock(play)} on ${SITE_NAMES[play.site]}`;
}

/** Federation and club, as far as they are known. */
export function affiliation({ federation, club }: Player): string {
  return [federation, club].filter(Boolean).join(' · ');
}

/** As many decimals as the most exact of `values` needs, up to two, so that a column lines up. */
export function decimalsFor(values: number[]): number {
  let decimals = 0;
  for (const value of values) {
    const hundredths = Math.round(value * 100);
    if (hundredths % 10 !== 0) return 2;
    if (hundredths % 100 !== 0) decimals = 1;
  }
  return decimals;
}

/** For each tie-break, the decimals that its column needs. */
export function tiebreakDecimals({ tiebreaks, rows }: Standings): number[] {
  return tiebreaks.map((_, index) => decimalsFor(rows.map((row) => row.tiebreaks[index])));
}

/** In the device's own zone and style, with the day unless it is that of `now`. */
export function formatTime(time: number, now: number): string {
  const isToday = new Date(time).toDateString() === new Date(now).toDateString();
  return new Date(time).toLocaleString(undefined, {
    ...(!isToday && { weekday: 'short', day: 'numeric', month: 'short' }),
    hour: 'numeric',
    minute: '2-digit',
  });
}

/** @example formatDuration(754_000) // '12:34' */
export function formatDuration(milliseconds: number): string {
  const seconds = Math.ceil(milliseconds / 1000);
  const twoDigits = (value: number): string => String(value % 60).padStart(2, '0');
  const minutes = Math.floor(seconds / 60);
  const head = minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${twoDigits(minutes)}`;
  return `${head}:${twoDigits(seconds)}`;
}

/** What standings that include a round are called, such as "Standings", "after round 4". */
export function standingsTitle(
  { status, rounds }: Snapshot,
  round: Round,
): { title: string; detail: string } {
  const open = openBoards(round).length;
  const isFinal = status === 'finished' && round.round === rounds.length;
  return {
    title: isFinal ? 'Final standings' : 'Standings',
    detail:
      open === 0
        ? `after round ${round.round}`
        : `in round ${round.round}, with ${counted(open, 'game')} to go`,
  };
}

/** Why nobody can enter or check in, as a sentence; null while they can. */
export function whyEntriesClosed(snapshot: Snapshot): string | null {
  if (takesEntries(snapshot)) return null;
  if (isOver(snapshot))
    return `The tournament is ${snapshot.status}, so entries and check-in are closed.`;
  return hasRoundsLeft(snapshot)
    ? 'The round robin has begun, so entries and check-in are closed.'
    : 'The last round is paired, so entries and check-in are closed.';
}
