/** From the first draft of a round to its publication. */

import type { Draft, Pairs } from '../../../../shared/index.ts';
import { counted, isRoundRobin } from '../../../../shared/index.ts';
import { hasErrorCode } from '../../common/requests.ts';
import { navigate } from '../../common/router.tsx';
import type { DeskContext } from '../context.ts';
import { namesOf } from '../player-names.ts';
import { finishEarly } from '../settings/finish-or-delete.tsx';
import { NO_PAIRS } from './edits.ts';

const BY_HAND = 'Pair by hand';
const FINISH = 'Finish the tournament';

const nextRound = ({ snapshot }: DeskContext): number => snapshot.rounds.length + 1;

export function saveDraft(context: DeskContext, { boards, bye }: Pairs): Promise<Draft> {
  const { id, api } = context;
  return api.saveDraft({ id, round: nextRound(context), body: { boards, bye } });
}

/** Undoes a change to the draft: it goes back to what it is now, or away if there is none. */
function restoreDraft(context: DeskContext): () => Promise<unknown> {
  const { id, api, desk } = context;
  const round = nextRound(context);
  return () => (desk.draft ? saveDraft(context, desk.draft) : api.discardDraft({ id, round }));
}

export async function pairBySystem(context: DeskContext): Promise<void> {
  const { id, api, run, ask, pathTo } = context;
  const round = nextRound(context);
  try {
    await run(() => api.pairDraft({ id, round }), {
      message: `Round ${round} is drafted.`,
      undo: restoreDraft(context),
    });
    navigate(pathTo('draft'));
  } catch (error) {
    if (!hasErrorCode(error, 'dead-end')) throw error;
    const title = `Round ${round} can’t be paired`;
    const choices = round > 1 ? [BY_HAND, FINISH] : [BY_HAND];
    const choice = await ask({ title, body: error.message, choices });
    if (choice === BY_HAND) await pairByHand(context);
    if (choice === FINISH) await finishEarly(context);
  }
}

export async function pairByHand(context: DeskContext): Promise<void> {
  await context.run(() => saveDraft(context, NO_PAIRS), {
    message: `Round ${nextRound(context)} has an empty draft.`,
    undo: restoreDraft(context),
  });
  navigate(context.pathTo('draft'));
}

export function discardDraft(context: DeskContext): Promise<unknown> {
  const { id, api, run } = context;
  return run(() => api.discardDraft({ id, round: nextRound(context) }), {
    message: 'The draft is discarded.',
    undo: restoreDraft(context),
  });
}

export async function publishDraft(context: DeskContext, draft: Draft): Promise<void> {
  const { id, api, snapshot, run, ask } = context;
  const { round, boards, unpaired } = draft;
  const isSwiss = !isRoundRobin(snapshot.settings);
  // While a latecomer catches up, a round robin itself leaves several players without a game.
  const leavesOut = unpaired.length > 0 && (isSwiss || draft.grade !== null);
  const question = {
    title: `Leave ${counted(unpaired.length, 'player')} out of round ${round}?`,
    body: `No game${isSwiss ? ', and a zero-point bye' : ''}: ${namesOf(snapshot, unpaired)}.`,
    choices: ['Publish without them'],
  };
  if (boards.length > 0 && leavesOut && !(await ask(question))) return;
  await withOverride(context, (override) =>
    run(() => api.publishDraft({ id, round, body: { override } }), {
      message: `Round ${round} is published.`,
    }),
  );
}

/** Sends a pairing, and if it is against the rules, again with the arbiter's reason. */
export async function withOverride(
  { ask }: DeskContext,
  send: (override?: string) => Promise<unknown>,
): Promise<void> {
  try {
    await send();
  } catch (error) {
    if (!hasErrorCode(error, 'needs-override')) throw error;
    const reason = await ask({
      title: 'This needs your override',
      body: <p class="callout warning">{error.message}</p>,
      field: 'Your reason, which the history keeps',
      choices: ['Override and publish'],
    });
    if (reason) await send(reason);
  }
}
