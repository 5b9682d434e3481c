/** Whether a tournament's players should be told that Lichess is out of reach. */
import type { Challenges } from './challenges.ts';
import { linkedGames, type Tournament } from './context.ts';
import type { Streams } from './streams.ts';
import type { Turn } from './turn.ts';

export interface Witnesses {
  turn: Turn;
  challenges: Challenges;
  streams: Streams;
}

/** Null while there is no telling. Moves that come late are no reason to say so. */
export function isSiteDown(
  tournament: Tournament,
  { turn, challenges, streams }: Witnesses,
): boolean | null {
  const owed = challenges.owedTo(tournament);
  const awaited = owed.filter((game) => !challenges.isRefused(tournament, game));
  const unwatched = streams.unwatchedIn(tournament);
  const cantMake =
    turn.isPaused || challenges.backoff.isPersistent || challenges.allowance.isSpentFor(tournament);
  if (awaited.length > 0 && cantMake) return true;
  if (unwatched.length > 0 && (turn.isPaused || streams.isFailing)) return true;
  if (awaited.length === 0 && owed.length === tournament.games.length) return true;
  if (streams.isFailing) return null;
  const hasNewLink = tournament.games.some((it) => !it.link && challenges.madeFor(tournament, it));
  if (hasNewLink) return false;
  if (awaited.length > 0 || unwatched.length > 0) return null;
  return linkedGames(tournament).some(({ link }) => streams.isWatched(link)) ? false : null;
}
