import { describe, expect, test } from 'vitest';
import { countedDown, runningSince, secondsLeft } from '../../../server/web/games/clock-time.ts';
import { lateness } from '../../../server/web/games/lateness.ts';
import { replay } from '../../../server/web/games/replay.ts';
import { moveInWords, sideInWords } from '../../../server/web/games/words.ts';
import type { Board, Game, Snapshot } from '../../../shared/index.ts';
import { OPERA_GAME } from './feed.ts';

const board: Board = { board: 1, white: 'a', black: 'b', result: null };
const url = 'https://lichess.example/abcdefgh';

function gameOf(plies: number): Game {
  const moves = OPERA_GAME.slice(0, plies);
  const { fen, lastMove } = replay(moves)[plies - 1];
  const clocks = moves.map((_, index) => 600 - index);
  return { board: 1, url: null, moves, clocks, fen, lastMove, movedAt: 5000 };
}

describe('what the pages say of a game', () => {
  test.each([
    [1, 'e4', 'Move 1, White: pawn to e4'],
    [8, 'exd8=N+', 'Move 4, Black: pawn from e takes d8, promotes to knight, check'],
    [22, 'Nbd7', 'Move 11, Black: knight from b to d7'],
    [23, 'O-O-O', 'Move 12, White: castles queenside'],
    [23, 'O-O+', 'Move 12, White: castles kingside, check'],
    [41, 'R1xa3', 'Move 21, White: rook from 1 takes a3'],
    [41, 'Qh4e1#', 'Move 21, White: queen from h4 to e1, checkmate'],
  ])('half-move %i, %s, is spoken', (ply, san, words) => {
    expect(moveInWords(ply, san)).toBe(words);
  });

  test('a position is described piece by piece', () => {
    expect(sideInWords(gameOf(33).fen, 'black')).toBe(
      'Black: king on e8; queen on e6; rook on h8; bishop on f8; knight on b8; pawns on a7, e5, f7, g7 and h7.',
    );
  });

  test('a replay after a correction equals one from the start', () => {
    const corrected = ['e4', 'e5', 'Nc3', 'd6'];
    expect(replay(corrected, replay(OPERA_GAME))).toEqual(replay(corrected));
  });

  test('each player has the time left after their own last move', () => {
    const clocks = (plies: number) =>
      (['white', 'black'] as const).map((colour) => secondsLeft(gameOf(4), colour, plies));
    expect([0, 1, 2, 3].map(clocks)).toEqual([
      [null, null],
      [600, null],
      [600, 599],
      [598, 599],
    ]);
  });

  test('a clock runs only over the board, for the player to move, while the game goes on', () => {
    expect(runningSince(board, gameOf(3), 'black')).toBe(5000);
    expect(runningSince(board, gameOf(3), 'white')).toBeNull();
    expect(runningSince(board, { ...gameOf(3), url }, 'black')).toBeNull();
    expect(runningSince({ ...board, result: '1-0' }, gameOf(3), 'black')).toBeNull();
    expect(runningSince(board, gameOf(33), 'black')).toBeNull();
  });

  test('it stops counting once the flag would have fallen, or after an hour', () => {
    expect(countedDown(60, 5000, 15_000)).toBe(50);
    expect(countedDown(60, 5000, 4000)).toBe(60);
    expect(countedDown(60, 5000, 65_000)).toBeNull();
    expect(countedDown(5400, 0, 3600_000)).toBeNull();
  });

  test('Lichess is said to be late until its game has a result', () => {
    const snapshot = { settings: { moveDelaySeconds: 0 }, rounds: [{}] } as Snapshot;
    const online: Board = { ...board, online: { status: 'playing', url } };
    expect(lateness(snapshot, 1, [board, online])).toContain('three half-moves late');
    expect(lateness(snapshot, 1, [board, { ...online, result: '1-0' }])).toBe('');
  });
});
