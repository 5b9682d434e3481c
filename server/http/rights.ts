import { type Access, ROUTES, type RouteName } from '../../shared/routes.ts';
import type { PlayerId, Settings } from '../../shared/types.ts';
import type { Integration } from '../integrations/integration.ts';
import { ARBITERS, earlierSoleToken, type Holder, holderOf } from '../service/tournament-tokens.ts';
import type { Store } from '../store/store.ts';
import { hashToken, matchesHash } from '../tokens.ts';
import type { Actor } from '../tournament/log/values.ts';
import { Refusal } from '../tournament/refusal.ts';
import type { State } from '../tournament/state.ts';

export interface Credentials {
  store: Store;
  isAdmin(token: string): Promise<boolean>;
  integrations: readonly Integration[];
}

/** What a player's own token may do only where the tournament allows it. */
const PLAYER_PERMISSIONS: Partial<Record<RouteName, [keyof Settings, string]>> = {
  report: ['playersReport', 'Give your result to the arbiter'],
  withdrawReport: ['playersReport', 'Ask the arbiter to correct the result'],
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

export interface Attempt {
  route: RouteName;
  access: Access;
  actor: Actor;
  /** The tournament and the player that the path names. */
  state?: State;
  player?: PlayerId;
}

/** Whose token it is; null if it is missing, wrong or another tournament's. */
export async function identify(
  { store, integrations, isAdmin }: Credentials,
  token: string | undefined,
  state?: State,
): Promise<Actor | null> {
  if (token === undefined) return null;
  const integration = integrations.find(
    (it) => it.token && matchesHash(token, hashToken(it.token)),
  );
  if (integration) return { role: 'integration', integration: integration.name };
  const holder = state && (await holderOf(store, state.id, token));
  return holder ?? ((await isAdmin(token)) ? { role: 'admin' } : null);
}

/** A token that has replaced itself is still good for one thing: to repeat that very request. */
export async function identifyRepeat(
  { store }: Credentials,
  { route, state, player }: Omit<Attempt, 'actor'>,
  requestSecret: () => string | null,
): Promise<Actor | null> {
  if (!state || (route !== 'issueArbiterToken' && route !== 'issuePlayerToken')) return null;
  const holder: Holder = player ? { role: 'player', player } : ARBITERS;
  return (await earlierSoleToken(store, state.id, holder, requestSecret())) ? holder : null;
}

export function isArbiter(actor: Actor, { integrations }: State): boolean {
  if (actor.role === 'integration') return Object.hasOwn(integrations, actor.integration);
  return actor.role === 'admin' || actor.role === 'arbiter';
}

export function refuseWithoutRight(attempt: Attempt): void {
  const { route, access, actor, state } = attempt;
  if (access === 'anyone') return;
  if (actor.role === 'visitor') {
    const cause = 'None came, or it is wrong or has been replaced';
    throw new Refusal('unauthorised', `This takes ${NEEDS[access]}. ${cause}.`);
  }
  if (!isAllowed(attempt)) throw new Refusal('forbidden', `This takes ${NEEDS[access]}.`);
  const rule = actor.role === 'player' && PLAYER_PERMISSIONS[route];
  if (rule && !state?.settings[rule[0]]) {
    throw new Refusal('forbidden', `This tournament leaves that to its arbiters. ${rule[1]}.`);
  }
}

function isAllowed({ route, access, actor, state, player }: Attempt): boolean {
  if (actor.role === 'admin') return true;
  if (actor.role === 'player') {
    return access === 'holder' || (access === 'player' && actor.player === player);
  }
  if (state && !isArbiter(actor, state)) return false;
  if (actor.role !== 'integration') return !['organiser', 'bot', 'admin'].includes(access);
  if (access === 'bot') return ROUTES[route].at.includes(`/${actor.integration}/`);
  return access !== 'admin';
}
