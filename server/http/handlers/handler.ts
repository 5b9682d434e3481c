import type { Response } from 'express';
import type { Answer, Validated } from '../../../shared/route-types.ts';
import type { RouteName } from '../../../shared/routes.ts';
import type { Created } from '../../../shared/types.ts';
import type { Games } from '../../games/games.ts';
import type { Members } from '../../integrations/discord/members.ts';
import type { Integration } from '../../integrations/integration.ts';
import type { Proofs } from '../../integrations/lichess/proofs.ts';
import type { Explanations } from '../../service/explanations.ts';
import type { Histories } from '../../service/histories.ts';
import type { Outbox } from '../../service/notices/outbox.ts';
import type { Decide, Tournaments } from '../../service/tournaments.ts';
import type { ViewCache } from '../../service/view-cache.ts';
import type { Store } from '../../store/store.ts';
import type { Actor } from '../../tournament/log/values.ts';
import type { State } from '../../tournament/state.ts';
import type { ViewAnswer } from '../send-view.ts';

export interface Services {
  store: Store;
  tournaments: Tournaments;
  views: ViewCache;
  games: Games;
  integrations: readonly Integration[];
  explanations: Explanations;
  histories: Histories;
  members: Members;
  outbox: Outbox;
  proofs: Proofs;
  /** Starts a demo, and answers as soon as its tournament exists. */
  demo?: () => Promise<Created>;
  /** Aborted when the server begins to stop, which ends long polls. */
  closing?: AbortSignal;
}

export interface Context extends Services {
  actor: Actor;
  /** Both are the same for every repeat of one request: see `idempotency.ts`. */
  fingerprint(): string | null;
  requestSecret(): string | null;
  response: Response;
}

export interface TournamentContext extends Context {
  /** As the request found it. A command decides on the state that it is handed. */
  state: State;
  change(decide: Decide): Promise<State>;
}

export type Handlers = {
  [Name in RouteName]: (
    request: Validated<Name>,
    context: 'id' extends keyof Validated<Name> ? TournamentContext : Context,
  ) => Answer<Name> | ViewAnswer | Promise<Answer<Name> extends undefined ? void : Answer<Name>>;
};

export function done({ seq }: State): { seq: number } {
  return { seq };
}

/** For a long poll: aborted when its caller hangs up, or the server begins to stop. */
export function untilCallerLeaves({ response, closing }: Context): AbortSignal {
  const over = new AbortController();
  response.once('close', () => over.abort());
  closing?.addEventListener('abort', () => over.abort(), { signal: over.signal });
  if (closing?.aborted) over.abort();
  return over.signal;
}
