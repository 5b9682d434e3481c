/** A round's games, as electronic boards write them. */
import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { DEFAULT_POSITION } from 'chess.js';
import { LRUCache } from 'lru-cache';
import { plainText } from '../../../engine/plain-text.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { Refusal } from '../../tournament/refusal.ts';
import { decodeFile } from '../code-pages.ts';
import { type Movetext, readMovetext } from './movetext.ts';
import { type PgnGame, splitGames } from './split.ts';

export interface FeedPlayer {
  /** Empty if the feed does not know it. */
  readonly name: string;
  readonly fideId: string | null;
}

export interface FeedGame {
  readonly white: FeedPlayer;
  readonly black: FeedPlayer;
  readonly round: number | null;
  readonly board: number | null;
  /** Null if the text stops before the moves, or they are too long to read. */
  readonly movetext: Movetext | null;
  /** Why its moves are not taken. */
  readonly flaw: 'cut-off' | 'too-long' | 'other-start' | null;
}

const NO_NAME = /^(\?*|-+|unknown|n\.? ?n\.?)$/i;
const GAMES_PER_TURN = 20;

/** By the hash of the text: a feed repeats every game, though few have changed. */
const movetexts = new LRUCache<string, Movetext>({
  maxSize: 500_000,
  sizeCalculation: ({ moves }) => moves.length + 10,
});

/** It lets the event loop go round between games, so that a long feed holds up no result. */
export async function readFeed(bytes: Uint8Array): Promise<FeedGame[]> {
  const { text } = await decodeFile(bytes);
  const found: PgnGame[] = [];
  for (const game of splitGames(text)) {
    if (found.push(game) > LIMITS.feedGames) {
      const limit = `A feed can hold ${LIMITS.feedGames} games, and this one has more`;
      throw new Refusal('too-large', `${limit}. Send one round, or send it in parts.`);
    }
    if (found.length % GAMES_PER_TURN === 0) await setImmediate();
  }
  if (found.length === 0) {
    const example = 'Each starts with tags, such as [White "Moss, M"]';
    throw new Refusal('bad-file', `The feed holds no game in PGN. ${example}.`);
  }
  const games: FeedGame[] = [];
  for (const game of found) if (!isBye(game)) games.push(await readGame(game));
  return games;
}

function isBye({ tags }: PgnGame): boolean {
  return [tags.get('white'), tags.get('black')].some((name) => /^bye$/i.test(name ?? ''));
}

async function readGame(game: PgnGame): Promise<FeedGame> {
  const { tags } = game;
  const [round, boardInRound] = (tags.get('round') ?? '').split('.');
  const flaw = flawOf(game);
  return {
    white: playerOf(tags, 'white'),
    black: playerOf(tags, 'black'),
    round: countOf(round),
    board: countOf(tags.get('board')) ?? countOf(boardInRound),
    movetext: flaw === 'cut-off' || flaw === 'too-long' ? null : await movetextOf(game),
    flaw,
  };
}

function flawOf({ tags, movetext, hasCutTag, bytes }: PgnGame): FeedGame['flaw'] {
  if (bytes > LIMITS.gameBytes) return 'too-long';
  if (hasCutTag || movetext === '') return 'cut-off';
  const position = (fen: string): string => fen.split(/\s+/).slice(0, 2).join(' ');
  const isUsualStart = position(tags.get('fen') || DEFAULT_POSITION) === position(DEFAULT_POSITION);
  const isChess = /^(standard|normal|chess|from position|)$/i.test(tags.get('variant') ?? '');
  return isUsualStart && isChess ? null : 'other-start';
}

async function movetextOf({ tags, movetext }: PgnGame): Promise<Movetext> {
  const result = tags.get('result');
  const key = createHash('sha1').update(`${result}\n${movetext}`).digest('base64');
  let read = movetexts.get(key);
  if (!read) {
    await setImmediate();
    read = readMovetext(movetext, result);
    movetexts.set(key, read);
  }
  return read;
}

function playerOf(tags: PgnGame['tags'], colour: 'white' | 'black'): FeedPlayer {
  const name = plainText((tags.get(colour) ?? '').slice(0, LIMITS.nameLength));
  const fideId = /^0*([1-9]\d{0,11})$/.exec(tags.get(`${colour}fideid`) ?? '')?.[1] ?? null;
  return { name: NO_NAME.test(name) ? '' : name, fideId };
}

function countOf(text = ''): number | null {
  return (/^\d{1,6}$/.test(text) && Number(text)) || null;
}
