import type { Actor } from './events.ts';
import { nameOf, type State } from './state.ts';

const ROLES = {
  admin: 'The administrator',
  arbiter: 'An arbiter',
  bot: 'The Discord bot',
  schedule: 'The schedule',
  visitor: 'A visitor',
};

export function actorName(state: State, actor: Actor): string {
  if (actor.role === 'player') return nameOf(state, actor.player);
  if (!('name' in actor && actor.name)) return ROLES[actor.role];
  return actor.role === 'bot' ? `${actor.name}, on Discord` : actor.name;
}
