import type { Actor, PlayerId } from '../log/values.ts';
import { findPlayer, nameOf, type State } from '../state.ts';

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
