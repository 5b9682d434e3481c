/** From the first draft of a round to its publication, and changes after that. */

import type { Draft, Pairs, Round } from '../../../../shared/index.ts';
import { counted, isRoundRobin } from '../../../../shared/index.ts';
import { hasErrorCode } from '../../common/requests.ts';
import { navigate } from '../../common/router.tsx';
import type { DeskContext } from '../context.ts';
import { namesOf } from '../player-names.ts';
import { finishEarly } from '../settings/finish-or-delete.tsx';
import { NO_PAIRS, onlyPairsTheBye, pairsOf, placedPlayers } from './edits.ts';
import { gradeTitle } from './grade.tsx';

const BY_HAND = 'Pair by hand';
const FINISH = 'Finish the tournament';

const LATECOMER_REASON = 'A player without a game plays the one who had the bye.';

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

export function changeDraft(
  context: DeskContext,
  pairs: Pairs,
  before: Pairs,
  message: string,
): Promise<unknown> {
  return context.run(
    () => saveDraft(context, pairs),
    // The grade is told here too, since the green bar may be a hundred boards up.
    ({ grade }) => ({
      message: `${message} ${grade ? gradeTitle(grade, context.snapshot.settings) : ''}`,
      undo: () => saveDraft(context, before),
    }),
  );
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

/** Changes the round in play. Resolves with false if the arbiter gave no reason where one is due. */
export function amendRound(
  context: DeskContext,
  published: Round,
  pairs: Pairs,
  message: string,
): Promise<boolean> {
  const { id, api, run } = context;
  const { round } = published;
  const before = pairsOf(published);
  const send = (to: Pairs, override?: string) => () =>
    api.amendRound({ id, round, body: { ...to, override } });
  const isForLatecomer = onlyPairsTheBye(before, pairs);
  // Whoever loses their board gets a zero-point bye, which must be what they had before.
  const canUndo =
    isForLatecomer &&
    published.byes.every(
      ({ player, kind }) =>
        kind === 'zero' || kind === 'pairing' || !placedPlayers(pairs).includes(player),
    );
  const undo = canUndo ? send(before, 'The change before is undone.') : undefined;
  return withOverride(
    context,
    (override) => run(send(pairs, override), { message, undo }),
    isForLatecomer ? LATECOMER_REASON : undefined,
  );
}

/**
 * Sends a pairing, and if it is against the rules, again with the arbiter's reason. `knownReason`
 * saves asking for one, unless an absolute criterion is broken.
 */
async function withOverride(
  { ask }: DeskContext,
  send: (override?: string) => Promise<unknown>,
  knownReason?: string,
): Promise<boolean> {
  try {
    await send();
    return true;
  } catch (error) {
    if (!hasErrorCode(error, 'needs-override')) throw error;
    const isBreach = error.problem.players !== undefined;
    const reason =
      (!isBreach && knownReason) ||
      (await ask({
        title: 'This needs your override',
        body: <p class="callout warning">{error.message}</p>,
        field: 'Your reason, which the history keeps',
        choices: ['Override and publish'],
      }));
    if (reason) await send(reason);
    return reason !== null;
  }
}
