/** Which games of the round in play are made on a site. */
import { isOver } from '../../../shared/progress.ts';
import type { Event } from '../log/events.ts';
import type { GameId, OrderCause } from '../log/values.ts';
import { addSeconds } from '../settings.ts';
import { type Game, linkedPlayers, openGames, type State } from '../state.ts';
import { secondsToBegin } from '../timers.ts';

/**
 * What follows from any command: an open game whose players both have accounts gets a link. Until
 * the game begins, that link goes or is replaced with whatever it was made for.
 */
export function refitLinks(before: State, state: State, events: Event[], now: number): Event[] {
  const { play } = state.settings;
  if (!play && !before.settings.play) return [];
  const accounts = new Set(play && !isOver(state) ? linkedPlayers(state, play.site) : []);
  const isWanted = ({ white, black }: Game): boolean => accounts.has(white) && accounts.has(black);
  const touched = new Set(events.flatMap(subjectOf));
  const hasChanged = ({ id, white, black }: Game): boolean =>
    play !== before.settings.play || [id, white, black].some((it) => touched.has(it));

  const open = openGames(state.rounds.at(-1));
  const fresh = open.filter((game) => !game.online && isWanted(game));
  const unbegun = open.filter(({ online }) => online && isUnbegun(online.status));
  const dropped = unbegun.filter((game) => !isWanted(game));
  const changed = unbegun.filter((game) => isWanted(game) && hasChanged(game));
  return [
    ...(play ? admit(state, play.site) : []),
    ...orderLinks(state, fresh, correctsPairing(before, events) ? 'corrected' : 'paired', now),
    ...orderLinks(state, changed, 'changed', now),
    ...dropLinks(state.rounds.length, dropped),
  ];
}

export function orderLinks(state: State, games: Game[], cause: OrderCause, now: number): Event[] {
  if (games.length === 0) return [];
  return [{ type: 'links-ordered', games: idsOf(games), cause, closesAt: closesAt(state, now) }];
}

export function dropLinks(round: number, games: Game[]): Event[] {
  return games.length > 0 ? [{ type: 'links-dropped', round, games: idsOf(games) }] : [];
}

export function closesAt(state: State, now: number): number {
  return addSeconds(now, secondsToBegin(state));
}

/** The integration that is named for the site makes the games, so it must be let in. */
function admit({ integrations }: State, site: string): Event[] {
  if (Object.hasOwn(integrations, site)) return [];
  return [{ type: 'integration-added', integration: site, notified: false }];
}

function isUnbegun(status: string): boolean {
  return status === 'ordered' || status === 'waiting';
}

function idsOf(games: Game[]): GameId[] {
  return games.map(({ id }) => id);
}

/** The players whose accounts an event changes, or the game whose colours. */
function subjectOf(event: Event): string[] {
  if (event.type === 'accounts-changed') return event.players;
  return event.type === 'colours-corrected' ? [event.game] : [];
}

function correctsPairing({ publications }: State, events: Event[]): boolean {
  return events.some(
    (event) =>
      event.type === 'round-amended' ||
      (event.type === 'round-published' && event.round <= publications.length),
  );
}
