/** Who must be told of what happens on the site where the games are played. */
import type { Event } from './log/events.ts';
import type { GameId } from './log/values.ts';
import type { Content, Notice } from './notices.ts';
import { addSeconds } from './settings.ts';
import { type Game, gameOfPlayer, isFinal, locateGame, openGames, type State } from './state.ts';

/** How long pairings wait for their links after the last one was ordered or made. */
const LINK_WAIT_SECONDS = 10;

export function noticesOfOnline(event: Event, before: State, state: State): Content[] {
  const round = state.rounds.length;
  const gameIn = (at: State, id: GameId): Game => locateGame(at, id)?.game as Game;
  // It takes the place of a pairing that still waits, so most players get a single message.
  const pairings = ({ white, black }: Game, isChange: boolean): Content[] =>
    [white, black].map((to) => ({
      kind: 'pairing',
      round,
      to,
      ...(isChange && { changed: true }),
    }));
  switch (event.type) {
    case 'link-made': {
      const game = gameIn(state, event.game);
      const cause = game.online?.cause;
      const replay: Content[] =
        cause === 'aborted' ? [{ kind: 'replay', round, game: game.id }] : [];
      return [...replay, ...pairings(game, cause === 'corrected' || cause === 'changed')];
    }
    case 'links-dropped':
      return event.games
        .map((id) => gameIn(before, id))
        .filter(({ online, result }) => online?.link && result === null)
        .flatMap((game) => pairings(game, true));
    case 'game-doubted':
      return [{ kind: 'doubtful', round: event.round, game: event.game }];
    case 'site-seen':
      return round > 0 ? [{ kind: event.down ? 'site-down' : 'site-back' }] : [];
    default:
      return [];
  }
}

/** Whether a notice about one game on the site is still true. */
export function onlineNewsHolds({ kind }: Notice, { online, result }: Game): boolean {
  if (kind === 'replay') return online?.status === 'waiting' && result === null;
  const isSettled = isFinal(result) && online?.decided?.byArbiter;
  return online?.status === 'doubtful' && !isSettled;
}

/** Gives the way to tell a pairing that waits for its link. It waits only while links are coming. */
export function linkAwaiter(state: State, now: number): (notice: Notice) => boolean {
  const round = state.rounds.at(-1);
  const areComing = openGames(round).some(
    ({ online }) =>
      (online?.status === 'ordered' || online?.status === 'waiting') &&
      now < addSeconds(online.since, LINK_WAIT_SECONDS),
  );
  if (!round || !areComing || state.siteDown) return () => false;
  return ({ kind, to = '' }) => {
    const game = kind === 'pairing' ? gameOfPlayer(round, to) : undefined;
    return game?.result === null && game.online?.status === 'ordered';
  };
}
