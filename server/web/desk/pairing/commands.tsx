/** From the first draft of a round to its publication. */

import type { Draft, Pairs } from '../../../../shared/index.ts';
import { navigate } from '../../common/router.tsx';
import type { Workplace } from '../context.ts';
import { isRefusal } from '../controls/refusal.tsx';
import { finishEarly } from '../settings/ending.tsx';
import { count, namesOf } from '../wording.ts';
import { NO_PAIRS } from './edits.ts';

const BY_HAND = 'Pair by hand';
const FINISH = 'Finish the tournament';

const nextRound = ({ snapshot }: Workplace): number => snapshot.rounds.length + 1;

export function saveDraft(workplace: Workplace, { boards, bye }: Pairs): Promise<Draft> {
  const { id, api } = workplace;
  return api.saveDraft({ id, round: nextRound(workplace), body: { boards, bye } });
}

/** Undoes a change to the draft: it goes back to what it is now, or away if there is none. */
function draftAsItIs(workplace: Workplace): () => Promise<unknown> {
  const { id, api, desk } = workplace;
  const round = nextRound(workplace);
  return () => (desk.draft ? saveDraft(workplace, desk.draft) : api.discardDraft({ id, round }));
}

export async function pairBySystem(workplace: Workplace): Promise<void> {
  const { id, api, run, ask, pathTo } = workplace;
  const round = nextRound(workplace);
  try {
    await run(() => api.pairDraft({ id, round }), {
      said: `Round ${round} is drafted.`,
      undo: draftAsItIs(workplace),
    });
    navigate(pathTo('draft'));
  } catch (error) {
    if (!isRefusal(error, 'dead-end')) throw error;
    const title = `Round ${round} can’t be paired`;
    const choices = round > 1 ? [BY_HAND, FINISH] : [BY_HAND];
    const choice = await ask({ title, body: error.message, choices });
    if (choice === BY_HAND) await pairByHand(workplace);
    if (choice === FINISH) await finishEarly(workplace);
  }
}

export async function pairByHand(workplace: Workplace): Promise<void> {
  await workplace.run(() => saveDraft(workplace, NO_PAIRS), {
    said: `Round ${nextRound(workplace)} has an empty draft.`,
    undo: draftAsItIs(workplace),
  });
  navigate(workplace.pathTo('draft'));
}

export function discardDraft(workplace: Workplace): Promise<unknown> {
  const { id, api, run } = workplace;
  return run(() => api.discardDraft({ id, round: nextRound(workplace) }), {
    said: 'The draft is discarded.',
    undo: draftAsItIs(workplace),
  });
}

export async function publishDraft(workplace: Workplace, draft: Draft): Promise<void> {
  const { id, api, snapshot, run, ask } = workplace;
  const { round, boards, unpaired } = draft;
  const question = {
    title: `Leave ${count(unpaired.length, 'player')} out of round ${round}?`,
    body: `No game, and a zero-point bye: ${namesOf(snapshot, unpaired)}.`,
    choices: ['Publish without them'],
  };
  if (boards.length > 0 && unpaired.length > 0 && !(await ask(question))) return;
  await withOverride(workplace, (override) =>
    run(() => api.publishDraft({ id, round, body: { override } }), {
      said: `Round ${round} is published.`,
    }),
  );
}

/** Sends a pairing, and if it is against the rules, again with the arbiter's reason. */
export async function withOverride(
  { ask }: Workplace,
  send: (override?: string) => Promise<unknown>,
): Promise<void> {
  try {
    await send();
  } catch (error) {
    if (!isRefusal(error, 'needs-override')) throw error;
    const reason = await ask({
      title: 'This needs your override',
      body: <p class="notice warning">{error.message}</p>,
      field: 'Your reason, which the history keeps',
      choices: ['Override and publish'],
    });
    if (reason) await send(reason);
  }
}
