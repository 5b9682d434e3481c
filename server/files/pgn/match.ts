/** Which board a game of a feed belongs to: by FIDE ids, then names, then the board's number. */
import { quoted } from '../../../engine/plain-text.ts';
import type { PlayerId } from '../../tournament/log/values.ts';
import type { Game, Round, State } from '../../tournament/state.ts';
import { type Identity, identify } from './identify.ts';
import type { FeedGame, FeedPlayer } from './read.ts';

export interface Match {
  readonly game: Game;
  /** Of two games that fit one board, the stronger has it. */
  readonly strength: number;
  /** What the arbiter should check. */
  readonly doubt: string | null;
}

export interface Mismatch {
  readonly reason: string;
}

const seatings = new WeakMap<Round['games'], Map<PlayerId, Game>>();

export function matchGame(state: State, round: Round, fed: FeedGame): Match | Mismatch {
  const [white, black] = [identify(state, fed.white), identify(state, fed.black)];
  const isOtherRound = fed.round !== null && fed.round !== round.number;
  const numbered = fed.board === null || isOtherRound ? undefined : round.games[fed.board - 1];
  // The tags of round and board only break ties.
  const strengthOn = (game: Game): number =>
    4 * (white.strength + black.strength) + (isOtherRound ? 0 : 2) + (game === numbered ? 1 : 0);

  const fitting = gamesBetween(round, white, black);
  const game = fitting.length === 1 ? fitting[0] : fitting.find((it) => it === numbered);
  if (game) return { game, strength: strengthOn(game), doubt: null };
  if (fitting.length > 1) {
    return { reason: 'The names fit several boards. Give whole names or FIDE ids in the feed.' };
  }
  if (isOtherRound) {
    return { reason: `The feed gives it as a game of round ${fed.round}. Send it to that round.` };
  }
  const [reversed] = gamesBetween(round, black, white);
  if (reversed) return coloursReversed(reversed);

  const unknown = unknownPlayers([fed.white, white], [fed.black, black]);
  if (numbered && unknown) {
    const allows = (one: Identity, player: PlayerId): boolean =>
      one.strength === 0 || one.players.includes(player);
    if (allows(white, numbered.white) && allows(black, numbered.black)) {
      const doubt = `Matched by its board number only: ${unknown}. Check that it is this game.`;
      return { game: numbered, strength: strengthOn(numbered), doubt };
    }
    if (allows(white, numbered.black) && allows(black, numbered.white)) {
      return coloursReversed(numbered);
    }
  }
  const cause = unknown ?? `they don't play each other in round ${round.number}`;
  return { reason: `No board has these players: ${cause}. Correct the names in the feed.` };
}

function gamesBetween({ games }: Round, white: Identity, black: Identity): Game[] {
  const byWhite = seatings.get(games) ?? new Map(games.map((game) => [game.white, game]));
  seatings.set(games, byWhite);
  const blacks = new Set(black.players);
  return white.players.flatMap((id) => byWhite.get(id) ?? []).filter((it) => blacks.has(it.black));
}

function coloursReversed({ board }: Game): Mismatch {
  const advice = 'If they played so, correct the colours of that board; if not, correct the feed';
  return { reason: `Board ${board} has these players with the other colours. ${advice}.` };
}

/** Null if both are known. */
function unknownPlayers(...sides: [FeedPlayer, Identity][]): string | null {
  const unknown = sides.filter(([, { strength }]) => strength === 0).map(([{ name }]) => name);
  const names = unknown.filter(Boolean).map(quoted);
  if (names.length > 0) return `nobody in the tournament is called ${names.join(' or ')}`;
  if (unknown.length === 0) return null;
  return unknown.length === 1 ? 'the feed names only one player' : 'the feed names no players';
}
