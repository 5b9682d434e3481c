import type { Colour, PointSystem } from '../engine/vocabulary.ts';
import { sideResult } from './results.ts';
import { pointsOf } from './scores.ts';
import type { Board, Cell, PlayerId, Round, Snapshot } from './types.ts';

type Place = Board | Round['byes'][number];

const placesByRound = new WeakMap<Round, Map<PlayerId, Place>>();

/** A player's row of the crosstable, up to a round. It needs no request. */
export function cellsOf({ rounds, pointSystem }: Snapshot, player: PlayerId, upTo: number): Cell[] {
  return rounds.slice(0, upTo).map((round): Cell => {
    const place = placesIn(round).get(player) ?? { player, kind: 'zero' };
    if ('board' in place)
      return gameCell(place, place.white === player ? 'white' : 'black', pointSystem);
    return { kind: 'bye', bye: place.kind, points: pointSystem.byes[place.kind] };
  });
}

function gameCell(
  { board, white, black, result }: Board,
  colour: Colour,
  points: PointSystem,
): Cell {
  return {
    kind: 'board',
    board,
    opponent: colour === 'white' ? black : white,
    colour,
    result: sideResult(result, colour),
    points: pointsOf(result, colour, points),
  };
}

function placesIn(round: Round): Map<PlayerId, Place> {
  let places = placesByRound.get(round);
  if (!places) {
    places = new Map(round.byes.map((bye) => [bye.player, bye]));
    for (const board of round.boards) places.set(board.white, board).set(board.black, board);
    placesByRound.set(round, places);
  }
  return places;
}
