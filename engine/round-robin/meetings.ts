import { ArgumentError } from '../errors.ts';
import type { Colour, Player } from '../tournament.ts';
import type { Game } from './berger.ts';

/** Who has been paired with whom, by position in the field. A forfeit is a meeting too. */
export interface Meetings {
  counts: number[][];
  /** The colour that the first player had when the two last met. */
  lastColours: (Colour | null)[][];
  /** Each player's colours, the first game first. */
  colours: Colour[][];
}

/** Twice as many as can all meet in the most rounds. The work grows with the cube of the field. */
const LARGEST_FIELD = 200;

export function meetingsBefore(field: Player[], round: number): Meetings {
  if (field.length > LARGEST_FIELD) {
    throw new ArgumentError(
      `${field.length} players are too many for a round robin that leaves its table: the limit is ${LARGEST_FIELD}.`,
    );
  }
  const positions = new Map(field.map(({ number }, position) => [number, position]));
  const meetings: Meetings = {
    counts: field.map(() => field.map(() => 0)),
    lastColours: field.map(() => field.map(() => null)),
    colours: field.map(() => []),
  };
  for (const [position, { outcomes }] of field.entries()) {
    for (const outcome of outcomes.slice(0, round - 1)) {
      if (!outcome || outcome.kind === 'bye') continue;
      const opponent = positions.get(outcome.opponent);
      if (opponent !== undefined) addMeeting(meetings, position, opponent, outcome.colour);
    }
  }
  return meetings;
}

export function addGames(meetings: Meetings, games: Game[]): void {
  for (const [white, black] of games) {
    addMeeting(meetings, white, black, 'white');
    addMeeting(meetings, black, white, 'black');
  }
}

function addMeeting(
  { counts, lastColours, colours }: Meetings,
  player: number,
  opponent: number,
  colour: Colour | null,
): void {
  counts[player][opponent]++;
  lastColours[player][opponent] = colour;
  if (colour) colours[player].push(colour);
}

/** How often every pair has met. With no pair, there is no end to it. */
export function cyclesCompleted({ counts }: Meetings): number {
  return counts.reduce((least, row, player) => Math.min(least, ...row.slice(0, player)), Infinity);
}

/** How often a pair is to meet: once all have met as planned, a further cycle begins. */
export function meetingsDue(meetings: Meetings, cycles: number): number {
  return Math.max(cycles, cyclesCompleted(meetings) + 1);
}
