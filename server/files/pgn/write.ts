/** Games in PGN's export format. Every tag comes from the tournament, and none from a feed. */
import { plainText } from '../../../engine/plain-text.ts';
import { makeResult, type Result } from '../../../shared/results.ts';
import { findPlayer, type Game, nameOf, type Round, type State } from '../../tournament/state.ts';
import type { Line } from './movetext.ts';

export const PGN_TYPE = 'application/x-chess-pgn; charset=utf-8';

type Tag = [name: string, value: string | number | null | undefined];

const LINE_LENGTH = 79;
/** PGN has no other results. The rest are written as `*`, with a comment. */
const MARKS: Partial<Record<Result, string>> = {
  '1-0': '1-0',
  '1-0U': '1-0',
  '+/-': '1-0',
  '0-1': '0-1',
  '0-1U': '0-1',
  '-/+': '0-1',
  '1/2-1/2': '1/2-1/2',
  '1/2-1/2U': '1/2-1/2',
};

export function writeGame(state: State, round: Round, game: Game, line: Line): string {
  const result = makeResult(game.result);
  const mark = (result && MARKS[result]) ?? '*';
  const { details, play } = state.settings;
  const tags: Tag[] = [
    ['Event', state.name],
    ['Site', game.online?.link?.url ?? (details.city || '?')],
    ['Date', dateOf(state, round)],
    ['Round', round.number],
    ['White', nameOf(state, game.white)],
    ['Black', nameOf(state, game.black)],
    ['Result', mark],
    ['Board', game.board],
    ...playerTags(state, 'White', game.white),
    ...playerTags(state, 'Black', game.black),
    ['TimeControl', play && `${play.minutes * 60}+${play.increment}`],
  ];
  const header = tags.flatMap(([name, value]) =>
    value ? `[${name} "${plainText(String(value)).replace(/["\\]/g, '\\$&')}"]` : [],
  );
  const remark = result && result !== mark ? [`{Result: ${result}}`] : [];
  return `${header.join('\n')}\n\n${wrapped([...wordsOf(line), ...remark, mark])}\n\n`;
}

function playerTags(state: State, colour: string, id: string): Tag[] {
  const player = findPlayer(state, id);
  return [
    [`${colour}Elo`, player?.rating],
    [`${colour}Title`, player?.title],
    [`${colour}FideId`, state.details.get(id)?.fideId],
  ];
}

function dateOf({ settings }: State, { number, publishedAt }: Round): string {
  const given = /^\d{4}\D\d\d\D\d\d$/.exec(settings.details.roundDates?.[number - 1] ?? '');
  return (given?.[0] ?? new Date(publishedAt).toISOString().slice(0, 10)).replace(/\D/g, '.');
}

function wordsOf({ moves, clocks }: Line): string[] {
  return moves.flatMap((move, ply) => {
    const number = Math.floor(ply / 2) + 1;
    const clock = clocks[ply];
    // After a comment, Black's move has its number too.
    const prefix = ply % 2 === 0 ? `${number}. ` : clocks[ply - 1] === null ? '' : `${number}... `;
    return clock === null ? [prefix + move] : [prefix + move, `{[%clk ${formatClock(clock)}]}`];
  });
}

function formatClock(seconds: number): string {
  const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, '0');
  return `${Math.floor(seconds / 3600)}:${twoDigits((seconds / 60) % 60)}:${twoDigits(seconds % 60)}`;
}

function wrapped(words: string[]): string {
  const lines = [words[0]];
  for (const word of words.slice(1)) {
    if (lines[lines.length - 1].length + word.length < LINE_LENGTH) {
      lines[lines.length - 1] += ` ${word}`;
    } else lines.push(word);
  }
  return lines.join('\n');
}
