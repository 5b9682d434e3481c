import {
  ARBITERS,
  anotherArbiterToken,
  earlierSoleToken,
  type Holder,
  soleToken,
} from '../../service/tournament-tokens.ts';
import type { Event } from '../../tournament/log/events.ts';
import { playerOf } from '../../tournament/state.ts';
import type { Context, Handlers, TournamentContext } from './handler.ts';

export const tokenHandlers = {
  issueArbiterToken: async ({ id, body }, context) => ({
    arbiterToken: await (body.replace ? replace(context, ARBITERS) : addArbiterToken(context, id)),
  }),
  issuePlayerToken: async ({ player }, context) => ({
    id: player,
    token: await replace(context, { role: 'player', player }),
  }),
} satisfies Partial<Handlers>;

export function tokenReplaced(holder: Holder): Event {
  const player = holder.role === 'player' ? holder.player : null;
  return { type: 'token-issued', player, replaces: true };
}

export async function addArbiterToken(
  { tournaments, store, actor }: Context,
  id: string,
): Promise<string> {
  let token = '';
  await tournaments.change(id, actor, async () => {
    const issued = await anotherArbiterToken(store, id);
    token = issued.token;
    const events: Event[] = [{ type: 'token-issued', player: null, replaces: false }];
    return { events, records: issued.records };
  });
  return token;
}

/** A repeat changes nothing, and gets the token whose answer was lost. */
async function replace(context: TournamentContext, holder: Holder): Promise<string> {
  const { change, store, requestSecret } = context;
  let token = '';
  await change(async (state) => {
    if (holder.role === 'player') playerOf(state, holder.player);
    const earlier = await earlierSoleToken(store, state.id, holder, requestSecret());
    const issued = soleToken(holder, requestSecret());
    token = earlier ?? issued.token;
    return earlier ? [] : { events: [tokenReplaced(holder)], records: issued.records };
  });
  return token;
}
