import type { Access, RouteName } from '../../shared/routes.ts';
import type { PlayerId, Settings } from '../../shared/types.ts';
import { holderOf } from '../service/tournament-tokens.ts';
import type { Store } from '../store/store.ts';
import { hashToken, matchesHash } from '../tokens.ts';
import type { Actor } from '../tournament/events.ts';
import { Refusal } from '../tournament/refusal.ts';
import type { State } from '../tournament/state.ts';

export interface Keys {
  store: Store;
  isAdmin(token: string): Promise<boolean>;
  botToken?: string;
}

/** What a player's own token may do only where the tournament allows it. */
const SWITCHES: Partial<Record<RouteName, [keyof Settings, string]>> = {
  report: ['playersReport', 'Give your result to the arbiter'],
  requestBye: ['playersAskByes', 'Ask the arbiter for a bye'],
  cancelBye: ['playersAskByes', 'Ask the arbiter to cancel your bye'],
  withdraw: ['playersWithdraw', 'Tell the arbiter that you withdraw'],
  rejoin: ['playersWithdraw', 'Ask the arbiter to take you back'],
};

const NEEDS: Record<Exclude<Access, 'anyone'>, string> = {
  holder: "the token of one of this tournament's players or arbiters",
  player: "that player's own token, or an arbiter's",
  arbiter: "this tournament's arbiter token",
  organiser: 'the admin token',
  bot: "the bot's token",
  admin: 'the admin token',
};

/** Whose token it is. A token that is missing, wrong or another tournament's is a visitor's. */
export async function identify(
  keys: Keys,
  token: string | undefined,
  state?: State,
): Promise<Actor> {
  if (token === undefined) return { role: 'visitor' };
  if (keys.botToken && matchesHash(token, hashToken(keys.botToken))) return { role: 'bot' };
  const holder = state && (await holderOf(keys.store, state.snapshot.id, token));
  return holder ?? { role: (await keys.isAdmin(token)) ? 'admin' : 'visitor' };
}

export function isArbiter({ role }: Actor, state: State): boolean {
  return role === 'admin' || role === 'arbiter' || (role === 'bot' && state.madeByBot);
}

export interface Attempt {
  route: RouteName;
  access: Access;
  actor: Actor;
  /** The tournament and the player that the path names. */
  state?: State;
  player?: PlayerId;
}

export function refuseWithoutRight(attempt: Attempt): void {
  const { route, access, actor, state } = attempt;
  if (access === 'anyone') return;
  if (actor.role === 'visitor') {
    const cause = 'None came, or it is wrong or has been replaced';
    throw new Refusal('unauthorised', `This takes ${NEEDS[access]}. ${cause}.`);
  }
  if (!isAllowed(attempt)) throw new Refusal('forbidden', `This takes ${NEEDS[access]}.`);
  const rule = actor.role === 'player' && SWITCHES[route];
  if (rule && !state?.snapshot.settings[rule[0]]) {
    throw new Refusal('forbidden', `This tournament leaves that to its arbiters. ${rule[1]}.`);
  }
}

function isAllowed({ access, actor, state, player }: Attempt): boolean {
  if (actor.role === 'admin') return true;
  if (actor.role === 'player') {
    return access === 'holder' || (access === 'player' && actor.player === player);
  }
  if (state && !isArbiter(actor, state)) return false;
  return actor.role === 'bot'
    ? access !== 'admin'
    : !['organiser', 'bot', 'admin'].includes(access);
}
