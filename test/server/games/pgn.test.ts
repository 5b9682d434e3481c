import { Chess } from 'chess.js';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readMovetext } from '../../../server/files/pgn/movetext.ts';
import { readFeed } from '../../../server/files/pgn/read.ts';
import { splitGames } from '../../../server/files/pgn/split.ts';
import { countUpTo, lineOf, type Stage, withLine } from '../../../server/games/stages.ts';
import { pgn } from '../../support/pgn.ts';

const MOVES = 'e4 e5 Nf3 Nc6 Bb5 Nf6 O-O Bc5 c3 d6 d4 exd4 cxd4 Bb6 Re1 Bd7 Nc3 O-O'.split(' ');
const LIVECHESS = MOVES.map((move, ply) => {
  const number = ply % 2 === 0 ? `${ply / 2 + 1}. ` : '';
  return `${number}${move} {[%clk${ply % 3 ? ' ' : '\r\n'}00:15:${30 + ply}]}\r\n{[%emt 00:00:02]}`;
}).join(' ');
const read = (text: string) => readFeed(Buffer.from(text));

describe('reading moves', () => {
  it('takes clocks from comments that come in pairs, and wrap', () => {
    expect(readMovetext(`${LIVECHESS} 1-0`)).toEqual({
      moves: MOVES,
      clocks: MOVES.map((_, ply) => 930 + ply),
      result: '1-0',
      isCutOff: false,
      unreadable: null,
    });
  });

  it.each([
    [
      '1.e4!? $1 e5 (1... c5 {a ) b} (1... ??? e6)) 2.Nf3 ; 2. d4\n2... Nc6 *',
      '',
      'e4 e5 Nf3 Nc6',
      null,
    ],
    ['{Before} 1. e4 {[%clk soon] [%foo} {} e5 { 1-0 } ½-½', '', 'e4 e5', '1/2-1/2'],
    ['1. e4 e5 2.0-0 0-0-0 3. 0-0 *', '*', 'e4 e5 O-O O-O-O O-O', null],
    ['1. e4 e5 2. 0-0', '*', 'e4 e5 O-O', null],
    ['1. e4 e5 0-0', '0-0', 'e4 e5', '0-0'],
    ['0-0', '', '', '0-0'],
    ['+-', '+-', '', '+/-'],
    ['1. e4 *', '½-½', 'e4', '1/2-1/2'],
    ['1. e4 0-1 {White resigns}\0\0', '', 'e4', '0-1'],
    ['1. e4 {[%clk 0:00:01]} {[%clk 0:00:02]} constructor', 'toString', 'e4', null],
  ])('reads %j', (text, tag, moves, result) => {
    const found = readMovetext(text, tag);
    expect([found.moves.join(' '), found.result]).toEqual([moves, result]);
  });
});

describe('reading a file', () => {
  it('keeps tags and comments as text', () => {
    const text = `[White "O\\"Neil \\\\ {"] [Black "Jo "Rook" [GM]"]\n1. e4 {\n[Result "0-1"]\n} *`;
    const games = [...splitGames(text)].map(({ tags }) => Object.fromEntries(tags));
    expect(games).toEqual([{ white: 'O"Neil \\ {', black: 'Jo "Rook" [GM]' }]);
  });

  it('reads the next game whole, wherever one is cut off', async () => {
    const first = pgn({ Round: '1.1', White: 'A', Black: 'B' }, `${LIVECHESS.slice(0, 330)}} *`);
    const second = pgn({ White: 'C', Black: 'D' }, '1. d4 {[%clk 0:01:00]} d5 *');
    for (let cut = 0; cut < first.length; cut++) {
      for (const gap of ['', '\n\n']) {
        const games = await read(first.slice(0, cut) + gap + second);
        const { white, board, movetext } = games[games.length - 1];
        expect([white.name, board, movetext?.moves]).toEqual(['C', null, ['d4', 'd5']]);
        const moves = games.length > 1 ? (games[0].movetext?.moves ?? []) : [];
        expect(moves).toEqual(MOVES.slice(0, moves.length));
      }
    }
  });

  it('finds the next game after a megabyte of broken tags', async () => {
    const games = await read(`[White "A"]${'\n['.repeat(500_000)}\n[White "C"] 1. d4 *`);
    expect(games.map(({ flaw }) => flaw)).toEqual(['too-long', null]);
  });

  it('never fails on a game, whatever is in it', async () => {
    const word = fc.constantFrom(
      ...MOVES,
      ...'1. 2... { } ( ) [ ] " \\ ; % $1 0-0 * [%clk \n'.split(' '),
    );
    const property = fc.asyncProperty(fc.array(word, { maxLength: 40 }), async (words) => {
      const games = await read(
        pgn({ White: 'A' }, words.join(' ')) + pgn({ White: 'C' }, '1. d4 *'),
      );
      expect(games.map(({ white }) => white.name)).toEqual(['A', 'C']);
      expect(games[1].movetext?.moves).toEqual(['d4']);
    });
    await fc.assert(property, { seed: 14, numRuns: 200 });
  });
});

it('stages give a game back as it was at any time that is not yet shown', () => {
  const line = fc.array(fc.constantFrom('a', 'b'), { maxLength: 5 });
  const property = fc.property(fc.array(line, { maxLength: 12 }), fc.nat(6), (lines, delay) => {
    const versions = lines.map((moves, at) => {
      return { moves, clocks: moves.map(() => null), fen: `${at}`, lastMove: null };
    });
    let stages: Stage[] = [];
    for (const [now, version] of versions.entries()) {
      stages = withLine(stages, version, now, now - delay);
      expect(stages.length).toBeLessThanOrEqual(delay + 1);
      for (let time = Math.max(0, now - delay); time <= now; time++) {
        expect(lineOf(stages.slice(0, countUpTo(stages, time)))).toEqual(versions[time]);
      }
    }
    expect(lineOf([]).fen).toBe(new Chess().fen());
  });
  fc.assert(property, { seed: 14 });
});
