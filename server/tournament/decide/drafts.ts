import { isDeepStrictEqual } from 'node:util';
import type { Event, EventOf } from '../log/events.ts';
import type { Pairs } from '../log/values.ts';
import { PairingRefusal } from '../pairing-refusal.ts';
import { Refusal } from '../refusal.ts';
import { type Draft, nextRound, participants, playersToPair, type State } from '../state.ts';
import { toEngine } from '../to-engine.ts';
import { breachesOf, departuresOf, refuseBreaches, refuseMalformed } from './findings.ts';
import { withFormatFitted } from './format.ts';
import { type Pairer, publish, refuseUnlessPairable } from './rounds.ts';

/** Whether anything that the round's pairing depends on has changed since the draft was saved. */
export function isStale({ savedOn }: Draft, state: State): boolean {
  return pairingInput(savedOn) !== pairingInput(state) || withFormatFitted(state).events.length > 0;
}

function pairingInput(state: State): string {
  const { name: _, details: __, tiebreaks: ___, players, ...rules } = toEngine(state);
  const histories = players.map(({ outcomes }) =>
    Array.from({ length: nextRound(state) }, (_, index) => outcomes[index]),
  );
  const adjustments = players.map((player) => player.adjustments);
  return JSON.stringify([rules, participants(state).map(({ id }) => id), histories, adjustments]);
}

function freshDraft(state: State): Draft | null {
  return state.draft && !isStale(state.draft, state) ? state.draft : null;
}

export function draftOf(state: State, round: number): Draft {
  if (state.draft && round === nextRound(state)) return state.draft;
  throw new Refusal('not-found', `There is no draft of round ${round}. Pair it first.`);
}

export async function pairDraft(before: State, round: number, pairer: Pairer): Promise<Event[]> {
  const { state, events } = withFormatFitted(before);
  refuseUnlessPairable(state, round);
  const pairs = await pairer(state);
  return [...events, ...unlessSaved(freshDraft(state), { pairs, proposal: pairs, findings: [] })];
}

export async function saveDraft(
  before: State,
  round: number,
  pairs: Pairs,
  pairer: Pairer,
): Promise<Event[]> {
  const { state, events } = withFormatFitted(before);
  refuseUnlessPairable(state, round);
  refuseMalformed(state, pairs, playersToPair(state));
  const fresh = freshDraft(state);
  const proposal = fresh ? fresh.proposal : await pairer(state).catch(noProposal);
  const findings = [...breachesOf(state, pairs, round), ...departuresOf(state, pairs, proposal)];
  return [...events, ...unlessSaved(fresh, { pairs, proposal, findings })];
}

/** Pairing by hand is the way out of a dead end, or of a failure of the engine. Not of a queue. */
function noProposal(error: unknown): null {
  if (error instanceof PairingRefusal) return null;
  throw error;
}

/** The findings follow from the pairs and the proposal, so they need no comparing. */
function unlessSaved(fresh: Draft | null, draft: Omit<EventOf<'draft-saved'>, 'type'>): Event[] {
  const isSaved = isDeepStrictEqual([fresh?.pairs, fresh?.proposal], [draft.pairs, draft.proposal]);
  return isSaved ? [] : [{ type: 'draft-saved', ...draft }];
}

export function discardDraft(state: State, round: number): Event[] {
  return state.draft && round === nextRound(state) ? [{ type: 'draft-discarded' }] : [];
}

export function publishDraft(state: State, round: number, override?: string): Event[] {
  if (round < nextRound(state)) return [];
  refuseUnlessPairable(state, round);
  const draft = draftOf(state, round);
  if (isStale(draft, state)) {
    const cause = 'Entries, results or settings have changed since this draft was made';
    throw new Refusal(
      'draft-stale',
      `${cause}. Pair the round again, or check and save the draft.`,
    );
  }
  if (draft.pairs.boards.length === 0) {
    throw new Refusal('conflict', 'The draft has no board yet. Pair at least two players.');
  }
  if (!override) refuseBreaches(state, draft.findings);
  return publish(state, draft.pairs, draft.findings, override);
}
