/** Small tournament files for tests, in the right columns. */
import { parseTrf } from '../../engine/index.ts';

interface Details {
  name?: string;
  rating?: number | string;
  points?: string;
}

/** A player's line. Rounds are given as `2w1`, `3b=`, `H`, or `.` for a blank. */
export function playerLine(number: number, rounds: string, details: Details = {}): string {
  const { name = `Player ${number}`, rating = 2100 - 100 * number, points = '' } = details;
  const entries = rounds.split(' ').map((round) => {
    const [, opponent, colour, result] = /^(\d+)([wb-])(.?)$/.exec(round) ?? [];
    if (opponent) return `  ${opponent.padStart(4)} ${colour} ${result.padEnd(1)}`;
    return round === '.' || round === '' ? ' '.repeat(10) : `  0000 - ${round}`;
  });
  const start = `001 ${String(number).padStart(4)}      ${name.padEnd(33)} ${String(rating).padStart(4)}`;
  return `${start.padEnd(80)}${points.padStart(4)}     ${entries.join('')}`.trimEnd();
}

/** A file with one player for each string of rounds, and then the given records. */
export function trf(players: string[], ...records: string[]): string {
  return [...players.map((rounds, index) => playerLine(index + 1, rounds)), ...records].join('\n');
}

export function tournamentOf(players: string[], ...records: string[]) {
  return parseTrf(trf(players, ...records)).tournament;
}

/** The text with `replacement` written over it from a line and column, both counted from 1. */
export function overwrite(text: string, line: number, column: number, replacement: string): string {
  const lines = text.split('\n');
  const old = lines[line - 1].padEnd(column);
  lines[line - 1] =
    old.slice(0, column - 1) + replacement + old.slice(column - 1 + replacement.length);
  return lines.join('\n');
}
