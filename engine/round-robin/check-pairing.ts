/** What a round robin says of a pairing that was made elsewhere. */
import { type RoundOptions, resolveOptions } from '../dutch/options.ts';
import type { Breach } from '../dutch/public-types.ts';
import { playerNamer } from '../english.ts';
import { ArgumentError } from '../errors.ts';
import { breachSentence } from '../obstacle-sentences.ts';
import type { Pairing, Tournament } from '../tournament.ts';
import { cyclesPlanned } from './leavers.ts';
import { meetingsBefore, meetingsDue } from './meetings.ts';
import { pair } from './pair.ts';
import { fieldIn, scheduleRound } from './schedule.ts';

type Board = Pairing['boards'][number];

/** Finds a player's place in the ranking order, whether or not they are in the field. */
export function placeLookup({ players }: Tournament): (player: number) => number {
  const places = new Map(players.map(({ number }, place) => [number, place]));
  return (player) => {
    const place = places.get(player);
    if (place === undefined) throw new ArgumentError(`No player has the pairing number ${player}.`);
    return place;
  };
}

/** The pairs that have already met as often as is due. */
export function breaches(
  tournament: Tournament,
  { boards }: Pairing,
  options: RoundOptions = {},
): Breach[] {
  const { round } = resolveOptions(tournament, options);
  const field = fieldIn(tournament, round);
  const due = meetingsDue(meetingsBefore(field, round), cyclesPlanned(tournament, field.length));
  const placeOf = placeLookup(tournament);
  const name = playerNamer(tournament);
  const timesMet = ({ white, black }: Board): number => {
    const [{ outcomes }, { number }] = [white, black].map((it) => tournament.players[placeOf(it)]);
    return outcomes
      .slice(0, round - 1)
      .filter((it) => it?.kind !== 'bye' && it?.opponent === number).length;
  };
  return boards
    .filter((board) => timesMet(board) >= due)
    .map(({ white, black }) => {
      const facts = { kind: 'met' as const, players: [white, black] };
      return { ...facts, article: null, text: breachSentence(facts, name) };
    });
}

/** The round's own games in their order, and then any others by their higher-ranked player. */
export function inBoardOrder(
  tournament: Tournament,
  { boards, bye }: Pairing,
  options: RoundOptions = {},
): Pairing {
  const placeOf = placeLookup(tournament);
  const placesAt = ({ white, black }: Board): number[] =>
    [placeOf(white), placeOf(black)].sort((a, b) => a - b);
  const own = pair(tournament, options).boards.map((board) => placesAt(board).join());
  const keyed = boards.map((board) => {
    const places = placesAt(board);
    const index = own.indexOf(places.join());
    return { board, key: index >= 0 ? index : own.length + places[0] };
  });
  return { boards: keyed.sort((a, b) => a.key - b.key).map(({ board }) => board), bye };
}

/** Away from the table, the games that are owed may be played in any order. */
export function prescribes(tournament: Tournament, options: RoundOptions = {}): boolean {
  const { round } = resolveOptions(tournament, options);
  return !tournament.customSchedule && scheduleRound(tournament, round).source === 'table';
}
