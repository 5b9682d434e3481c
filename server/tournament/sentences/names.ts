import { listed } from '../../../engine/english.ts';
import type { Event } from '../log/events.ts';
import type { Actor, GameId, PlayerId } from '../log/values.ts';
import { findGame, findPlayer, type Game, nameOf, type State } from '../state.ts';

/** What the history says of each type of event, from the state before its entry. */
export type Sentences<Events extends Event> = {
  [Type in Events['type']]: (event: Extract<Events, { type: Type }>, state: State) => string;
};

const ROLES = {
  admin: 'The administrator',
  arbiter: 'An arbiter',
  schedule: 'The schedule',
  visitor: 'A visitor',
};

export function actorName(state: State, actor: Actor): string {
  if (actor.role === 'player') return nameOf(state, actor.player);
  if (actor.role !== 'integration') return ('name' in actor && actor.name) || ROLES[actor.role];
  const service = serviceName(actor.integration);
  return actor.name ? `${actor.name}, on ${service}` : `The ${service} bot`;
}

/** An integration is named for the service that it talks to, in small letters. */
export function serviceName(integration: string): string {
  return integration[0].toUpperCase() + integration.slice(1);
}

/** As the engine names a player: "Ada (7)". */
export function numberedName(state: State, id: PlayerId): string {
  const player = findPlayer(state, id);
  return player ? `${player.name} (${player.number})` : nameOf(state, id);
}

export function names(state: State, ids: PlayerId[]): string {
  return listed(ids.map((id) => nameOf(state, id)));
}

export function describeGame(
  state: State,
  { round, game }: { round: number; game: GameId },
): string {
  const { board, white, black } = findGame(state.rounds[round - 1], game) as Game;
  return `Round ${round}, board ${board}, ${nameOf(state, white)} against ${nameOf(state, black)}`;
}
