/** What it means for a board when its game is seen on the site. */
import { opposite } from '../../../engine/board-result.ts';
import type { Colour } from '../../../engine/vocabulary.ts';
import { isOver } from '../../../shared/progress.ts';
import type { Sighting } from '../../../shared/types.ts';
import type { Event } from '../log/events.ts';
import type { Doubt, GameId } from '../log/values.ts';
import { DRAW, winFor } from '../report-state.ts';
import { addSeconds } from '../settings.ts';
import { type Game, locateGame, type OnlineGame, type State } from '../state.ts';
import { secondsToBegin } from '../timers.ts';
import { isSameAccount } from './accounts.ts';
import { closesAt, dropLinks, orderLinks } from './links.ts';
import { earliestNoShow } from './reports.ts';
import { changeResult } from './results.ts';

/** Without a limit, a player could hold the round up for ever. */
const MAX_REPLAYS = 3;
/** In a longer round the players agree on a time, so to be first at the board proves nothing. */
const LONGEST_SITTING_MS = 6 * 3600_000;
/** The site has no clock for a first move. */
const FIRST_MOVE_SECONDS = 120;

/** The players' accounts, or null where one has been erased. */
export type Seats = Record<Colour, string | null>;
type Begun = Extract<Sighting, { white: unknown }>;

export interface Seen {
  round: number;
  game: Game;
  online: OnlineGame;
}

/** News of a link that no longer counts changes nothing, and nor does a repeat. */
export function takeSighting(
  state: State,
  id: GameId,
  sighting: Sighting,
  accounts: Seats,
  now: number,
): Event[] {
  const found = locateGame(state, id);
  const online = found?.game.online;
  if (!online || state.status === 'cancelled') return [];
  const seen = { round: found.round.number, game: found.game, online };
  if (sighting.state === 'created') {
    const { order, link, url, expiresAt } = sighting;
    if (online.status !== 'ordered' || online.order !== order || !isInPlay(state, seen)) return [];
    const made = { id: link, url, expiresAt };
    return [{ type: 'link-made', game: id, link: made, closesAt: closesAt(state, now) }];
  }
  const hasEnded = online.status === 'ended' || online.status === 'doubtful';
  if (online.link?.id !== sighting.link || hasEnded) return [];
  if (sighting.state === 'absent') return onAbsence(state, seen, sighting.colour, now);
  if (sighting.state !== 'expired') return onGame(state, seen, sighting, accounts, now);
  const hasExpired = online.status === 'waiting' && online.link.expiresAt <= now;
  return hasExpired ? replay(state, seen, 'expired', now) : [];
}

/** From when a player who has not come, or has not made a first move, counts as absent. */
export function absentAt(state: State, seen: Seen): number | null {
  const { settings, rounds, inPlay, pausedAt, startsAt } = state;
  const { status, since } = seen.online;
  if (!isInPlay(state, seen) || pausedAt !== null || inPlay.reports[seen.game.id]) return null;
  const seconds = secondsToBegin(state);
  if (status === 'playing') return addSeconds(since, Math.max(seconds, FIRST_MOVE_SECONDS));
  const { deadline, publishedAt } = rounds[rounds.length - 1];
  if (status !== 'waiting' || !deadline || deadline - publishedAt > LONGEST_SITTING_MS) return null;
  const start = Math.max(since, settings.automatic ? 0 : (startsAt ?? 0));
  return Math.max(addSeconds(start, seconds), earliestNoShow(state));
}

function isInPlay(state: State, { round, game }: Seen): boolean {
  return round === state.rounds.length && game.result === null && !isOver(state);
}

/** It is evidence, not proof, so it counts as the other player's report and can be answered. */
function onAbsence(state: State, seen: Seen, absent: Colour, now: number): Event[] {
  if (now < (absentAt(state, seen) ?? Infinity)) return [];
  const { game, online } = seen;
  const confirmsAt = addSeconds(now, state.settings.confirmSeconds);
  const player = game[opposite(absent)];
  return [
    ...(online.status === 'playing' ? [gameSeen(seen, 'idle')] : []),
    { type: 'reported', game: game.id, player, claim: 'no-show', confirmsAt },
  ];
}

function onGame(state: State, seen: Seen, sighting: Begun, accounts: Seats, now: number): Event[] {
  const { round, game, online } = seen;
  if (isTooLate(online, sighting.startedAt ?? now)) return dropLinks(round, [game]);
  if (sighting.state === 'aborted') return replay(state, seen, 'aborted', now);
  if (!hasRightPlayers(sighting, accounts)) return doubt(state, seen, 'wrong-players', now);
  if (sighting.state === 'doubtful') return doubt(state, seen, sighting.doubt, now);

  const mayDecide = !online.decided?.byArbiter;
  if (sighting.state === 'finished') {
    const { winner, forfeit = false } = sighting;
    const result = winner ? winFor(winner, forfeit) : DRAW;
    return [
      gameSeen(seen, 'ended'),
      ...(mayDecide ? changeResult(state, round, game, result) : []),
    ];
  }
  if (online.status === 'playing' || (online.status === 'idle' && !sighting.moving)) return [];
  // It was forfeited while the site was out of reach, though its players were at it.
  const isWronglyForfeited =
    mayDecide && game.result?.kind === 'forfeit' && round === state.rounds.length && !state.ended;
  return [
    gameSeen(seen, 'playing'),
    ...(isWronglyForfeited ? changeResult(state, round, game, null) : []),
  ];
}

/** A game that begins when its board has a result is only a friendly. */
function isTooLate({ status, decided }: OnlineGame, startedAt: number): boolean {
  if (!decided || status === 'playing') return false;
  return status === 'idle' || startedAt > decided.at;
}

function hasRightPlayers(sighting: Begun, accounts: Seats): boolean {
  return (['white', 'black'] as const).every((colour) => {
    const [wanted, found] = [accounts[colour], sighting[colour]];
    return found !== null && isSameAccount(wanted ?? found, found);
  });
}

function replay(state: State, seen: Seen, cause: 'aborted' | 'expired', now: number): Event[] {
  if (!isInPlay(state, seen)) return dropLinks(seen.round, [seen.game]);
  if (seen.online.replays >= MAX_REPLAYS) return doubt(state, seen, 'never-played', now);
  return orderLinks(state, [seen.game], cause, now);
}

function doubt(state: State, { round, game }: Seen, doubt: Doubt, now: number): Event[] {
  return [{ type: 'game-doubted', round, game: game.id, doubt, closesAt: closesAt(state, now) }];
}

function gameSeen({ round, game }: Seen, status: 'playing' | 'idle' | 'ended'): Event {
  return { type: 'game-seen', round, game: game.id, status };
}

export function setSiteDown({ siteDown }: State, down: boolean): Event[] {
  return siteDown === down ? [] : [{ type: 'site-seen', down }];
}
