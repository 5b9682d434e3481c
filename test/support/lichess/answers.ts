/** Accounts, challenges and games, as Lichess's API writes them. */
import { SPEEDS, speedOf } from '../../../shared/index.ts';
import type { Colour, LichessGame } from './game.ts';
import type { Account, Site } from './site.ts';

const STATUS_NUMBERS: Record<string, number> = {
  created: 10,
  started: 20,
  aborted: 25,
  mate: 30,
  resign: 31,
  stalemate: 32,
  timeout: 33,
  draw: 34,
  outoftime: 35,
  cheat: 36,
  noStart: 37,
  unknownFinish: 38,
  insufficientMaterialClaim: 39,
  variantEnd: 60,
};
const FIRST_RATING = 1500;

export function userJson({ name, ratings, closed, marked }: Account) {
  const identity = { id: name.toLowerCase(), username: name };
  if (closed) return { ...identity, disabled: true };
  const perfs = SPEEDS.map((speed) => [
    speed,
    ratings[speed]
      ? { games: 120, rating: ratings[speed], rd: 60, prog: 4 }
      : { games: 0, rating: FIRST_RATING, rd: 500, prog: 0, prov: true },
  ]);
  return { ...identity, perfs: Object.fromEntries(perfs), ...(marked && { tosViolation: true }) };
}

function speedIn({ terms: { clock } }: LichessGame) {
  return speedOf({ minutes: clock.limit / 60, increment: clock.increment });
}

function playerJson(site: Site, game: LichessGame, id: string) {
  const account = site.accounts.get(id);
  return { id, name: account?.name ?? id, rating: account?.ratings[speedIn(game)] ?? FIRST_RATING };
}

export function challengeJson(site: Site, game: LichessGame) {
  const { id, url, rated, clock, users } = game.terms;
  const [first, second] = game.joined.map((it) => playerJson(site, game, it));
  return {
    id,
    url,
    status: game.status ? 'accepted' : game.isCancelled ? 'canceled' : 'created',
    challenger: first ?? null,
    destUser: second ?? null,
    variant: { key: 'standard', name: 'Standard', short: 'Std' },
    rated,
    speed: speedIn(game),
    timeControl: { type: 'clock', ...clock, show: `${clock.limit / 60}+${clock.increment}` },
    color: 'random',
    perf: { icon: '', name: speedIn(game) },
    open: users ? { userIds: users } : {},
    urlWhite: `${url}?color=white`,
    urlBlack: `${url}?color=black`,
  };
}

function gameJson(site: Site, game: LichessGame, seat: (player: any) => object) {
  const { limit, increment } = game.terms.clock;
  const at = (colour: Colour) => seat(playerJson(site, game, game.players?.[colour] as string));
  return {
    id: game.id,
    rated: game.terms.rated,
    variant: 'standard',
    speed: speedIn(game),
    perf: speedIn(game),
    createdAt: game.startedAt,
    players: { white: at('white'), black: at('black') },
    clock: { initial: limit, increment, totalTime: limit + 40 * increment },
    ...(game.winner && { winner: game.winner }),
  };
}

export function streamedJson(site: Site, game: LichessGame) {
  return {
    ...gameJson(site, game, ({ id, rating }) => ({ userId: id, rating })),
    status: STATUS_NUMBERS[game.status as string] ?? 99,
    statusName: game.status,
  };
}

export function exportedJson(site: Site, game: LichessGame, query: URLSearchParams) {
  return {
    ...gameJson(site, game, ({ rating, ...user }) => ({ user, rating })),
    status: game.status,
    lastMoveAt: game.lastMoveAt,
    ...(query.get('moves') !== 'false' && { moves: game.moves.slice(0, game.shown).join(' ') }),
    ...(query.get('clocks') === 'true' && { clocks: game.clocks.slice(0, game.shown) }),
  };
}
