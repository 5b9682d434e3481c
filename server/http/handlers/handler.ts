import type { Response } from 'express';
import type { Answer, Checked } from '../../../shared/route-types.ts';
import type { RouteName } from '../../../shared/routes.ts';
import type { Created } from '../../../shared/types.ts';
import type { Explanations } from '../../service/explanations.ts';
import type { Members } from '../../service/members.ts';
import type { Outbox } from '../../service/outbox.ts';
import type { Decide, Tournaments } from '../../service/tournaments.ts';
import type { Store } from '../../store/store.ts';
import type { Actor } from '../../tournament/events.ts';
import type { State } from '../../tournament/state.ts';

export interface Services {
  store: Store;
  tournaments: Tournaments;
  explanations: Explanations;
  members: Members;
  outbox: Outbox;
  /** Starts a demo, and answers as soon as its tournament exists. */
  demo?: () => Promise<Created>;
  /** Aborted when the server begins to stop, which ends long polls. */
  closing?: AbortSignal;
}

export interface Context extends Services {
  actor: Actor;
  /** The same for every repeat of one request, and not to be guessed; null if it has no key. */
  fingerprint(): string | null;
  response: Response;
}

export interface TournamentContext extends Context {
  /** As the request found it. A command decides on the state that it is handed. */
  state: State;
  change(decide: Decide): Promise<State>;
}

export type Handlers = {
  [Name in RouteName]: (
    request: Checked<Name>,
    context: 'id' extends keyof Checked<Name> ? TournamentContext : Context,
  ) => Answer<Name> | Promise<Answer<Name> extends undefined ? void : Answer<Name>>;
};

export function done({ snapshot: { seq } }: State): { seq: number } {
  return { seq };
}
