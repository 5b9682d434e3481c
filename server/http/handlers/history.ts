import { isArbiter } from '../rights.ts';
import type { Handlers } from './handler.ts';

/** What happened, and why. */
export const historyHandlers = {
  getHistory: ({ query }, { state, histories }) => histories.page(state, query.limit, query.before),

  explainRound: ({ round, query }, { state, actor, explanations }) =>
    explanations.ofRound(state, round, query, isArbiter(actor, state)),
  explainDraft: ({ round, query }, { state, explanations }) =>
    explanations.ofDraft(state, round, query),
} satisfies Partial<Handlers>;
