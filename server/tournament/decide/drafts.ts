import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { Pairs } from '../../../shared/types.ts';
import type { Event, SavedDraft } from '../events.ts';
import { Refusal } from '../refusal.ts';
import { admitted, nextRound, playersDue, type State } from '../state.ts';
import { toEngine } from '../to-engine.ts';
import { breachesOf, departuresOf, refuseBreaches, refuseMalformed } from './grading.ts';
import { type Pairer, publish, refuseUnlessPairable } from './rounds.ts';

/** A digest of all that the next round's pairing depends on, and of nothing else. */
export function basisOf(state: State): string {
  const { name: _, details: __, tiebreaks: ___, players, ...rules } = toEngine(state);
  const histories = players.map(({ outcomes }) =>
    Array.from({ length: nextRound(state) }, (_, index) => outcomes[index]),
  );
  const ids = admitted(state).map(({ id }) => id);
  return createHash('sha256')
    .update(JSON.stringify([rules, ids, histories]))
    .digest('base64url');
}

export function draftOf(state: State, round: number): SavedDraft {
  if (state.draft && round === nextRound(state)) return state.draft;
  throw new Refusal('not-found', `There is no draft of round ${round}. Pair it first.`);
}

export async function pairDraft(state: State, round: number, pairer: Pairer): Promise<Event[]> {
  refuseUnlessPairable(state, round);
  const pairs = await pairer(state);
  return saved(state, { pairs, proposal: pairs, findings: [], basis: basisOf(state) });
}

export async function saveDraft(
  state: State,
  round: number,
  pairs: Pairs,
  pairer: Pairer,
): Promise<Event[]> {
  refuseUnlessPairable(state, round);
  refuseMalformed(state, pairs, playersDue(state));
  const basis = basisOf(state);
  const proposal =
    state.draft?.basis === basis ? state.draft.proposal : await pairer(state).catch(noProposal);
  const findings = [...breachesOf(state, pairs, round), ...departuresOf(state, pairs, proposal)];
  return saved(state, { pairs, proposal, findings, basis });
}

/** Pairing by hand is the way out of a dead end, or of a failure of the engine. */
function noProposal(error: unknown): null {
  if (error instanceof Refusal) return null;
  throw error;
}

function saved(state: State, draft: SavedDraft): Event[] {
  return isDeepStrictEqual(draft, state.draft) ? [] : [{ type: 'draft-saved', draft }];
}

export function discardDraft(state: State, round: number): Event[] {
  return state.draft && round === nextRound(state) ? [{ type: 'draft-discarded' }] : [];
}

export function publishDraft(state: State, round: number, override?: string): Event[] {
  if (round < nextRound(state)) return [];
  refuseUnlessPairable(state, round);
  const { pairs, findings, basis } = draftOf(state, round);
  if (basis !== basisOf(state)) {
    const cause = 'Entries, results or settings have changed since this draft was made';
    throw new Refusal(
      'draft-stale',
      `${cause}. Pair the round again, or check and save the draft.`,
    );
  }
  if (pairs.boards.length === 0) {
    throw new Refusal('conflict', 'The draft has no board yet. Pair at least two players.');
  }
  if (!override) refuseBreaches(findings);
  return publish(state, pairs, findings, override);
}
