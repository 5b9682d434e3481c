/** What the tournament needs of its arbiter now. */
import {
  counted,
  type Draft,
  formatName,
  hasBegun,
  hasRoundsLeft,
  isRoundRobin,
  listed,
  openBoards,
  type Player,
  type Round,
} from '../../../../shared/index.ts';
import { navigate } from '../../common/router.tsx';
import type { DeskContext } from '../context.ts';
import { downloadTrf } from '../downloads.ts';
import { showGrade } from '../focus.ts';
import { isOnLichess } from '../online/accounts.ts';
import { pairByHand, pairBySystem, publishDraft, saveDraft } from '../pairing/commands.tsx';
import { gradeTitle } from '../pairing/grade.tsx';
import { offerForDraft, offerForRound } from '../pairing/latecomer.ts';
import { namesOf } from '../player-names.ts';
import { reopen } from '../settings/finish-or-delete.tsx';
import { formatStep } from './format-step.ts';
import {
  accountsNote,
  boardsNamed,
  differenceNote,
  firstDoubt,
  resultsNote,
} from './game-notes.ts';

const BRING_BACK = 'You can bring them back under Players.';

interface NextStep {
  title: string;
  /** What the arbiter should know before taking it. */
  notes?: (string | false | null | undefined)[];
  /** By label, the main one first. */
  actions: Record<string, () => unknown>;
}

/** `view` is the address after `/desk/`: no step leads to where the arbiter already is. */
export function nextStep(context: DeskContext, view: string): NextStep {
  const goTo: GoTo = (label, target) =>
    view === target ? {} : { [label]: () => navigate(context.pathTo(target)) };
  const { title, notes = [], actions } = usualStep(context, view, goTo);
  const doubt = context.snapshot.status === 'playing' ? firstDoubt(context) : null;
  return {
    title,
    notes: [doubt?.note, differenceNote(context), ...notes],
    actions: { ...actions, ...(doubt && goTo('Decide it', `round/${doubt.round}`)) },
  };
}

function usualStep(context: DeskContext, view: string, goTo: GoTo): NextStep {
  const { snapshot, desk } = context;
  const last = snapshot.rounds.at(-1);
  if (snapshot.status === 'cancelled') {
    return {
      title: 'The tournament is cancelled.',
      notes: [snapshot.endedEarly],
      actions: { Reopen: () => reopen(context) },
    };
  }
  if (snapshot.status === 'finished') return whenOver(context, goTo);
  if (last && openBoards(last).length > 0) return whilePlaying(context, last, goTo);
  if (!hasRoundsLeft(snapshot)) return whileAdjourned(context, goTo);
  if (!desk.draft) return beforePairing(context, goTo);
  if (view === 'draft') return atDraft(context, desk.draft);
  return { title: `Round ${desk.draft.round} is a draft.`, actions: goTo('Review it', 'draft') };
}

type GoTo = (label: string, view: string) => NextStep['actions'];

function whenOver(context: DeskContext, goTo: GoTo): NextStep {
  const { city, startDate, chiefArbiter } = context.snapshot.settings.details;
  const lacking = [!city && 'city', !startDate && 'dates', !chiefArbiter && 'chief arbiter'];
  const missing = lacking.filter((field) => field !== false);
  return {
    title: 'The tournament is over.',
    notes: [
      context.snapshot.endedEarly,
      missing.length > 0 && `For a rated event, give the ${listed(missing)} under Export.`,
    ],
    actions: {
      'Download the rating report': () => downloadTrf(context),
      ...goTo('Final standings', 'standings'),
    },
  };
}

function whilePlaying(context: DeskContext, last: Round, goTo: GoTo): NextStep {
  const { desk, snapshot } = context;
  const { round } = last;
  const open = openBoards(last).map(({ board }) => board);
  const disputed = desk.reports.filter(({ state }) => state === 'conflict');
  const which = open.length > 5 ? counted(open.length, 'result') : boardsNamed(open);
  const offer = offerForRound(context, last);
  const toResults = goTo(
    isOnLichess(snapshot) ? 'See the boards' : 'Enter results',
    `round/${round}`,
  );
  const hint = resultsNote(context, last);
  const mayPrint = !hasBegun(last) && !snapshot.settings.play;
  const isEntering = Object.keys(toResults).length === 0;
  return {
    title: `Round ${round} waits for ${which}.`,
    notes: [
      disputed.length > 0 &&
        `The players’ reports conflict on ${boardsNamed(disputed.map(({ board }) => board))}.`,
      offer?.note,
      isEntering || isOnLichess(snapshot) ? hint : null,
      isEntering &&
        disputed.length === 0 &&
        !offer &&
        !hint &&
        'Press a result. For a forfeit, press ···',
    ],
    actions: {
      ...toResults,
      ...(offer?.actions ?? (mayPrint && goTo('Print the pairings', 'print'))),
    },
  };
}

function unfinishedGames({ snapshot }: DeskContext): { round: number; board: number }[] {
  return snapshot.rounds.flatMap(({ round, boards }) =>
    boards
      .filter(({ result }) => result === 'adjourned' || result === null)
      .map(({ board }) => ({ round, board })),
  );
}

function whileAdjourned(context: DeskContext, goTo: GoTo): NextStep {
  const [{ round, board }] = unfinishedGames(context);
  return {
    title: `Round ${round}, board ${board} still needs its result.`,
    actions: goTo('Enter it', `round/${round}`),
  };
}

function beforePairing(context: DeskContext, goTo: GoTo): NextStep {
  const { snapshot, desk } = context;
  const round = snapshot.rounds.length + 1;
  const withStatus = (wanted: Player['status']): string[] =>
    snapshot.players.filter(({ status }) => status === wanted).map(({ id }) => id);
  const active = withStatus('active').length;
  const expected = withStatus('expected').length;
  if (active < 2) {
    const toEnter =
      snapshot.players.length === 0
        ? 'Start with the entry list.'
        : 'A round takes at least two players.';
    const title = expected > 0 ? 'Check the players in.' : toEnter;
    const notes = [expected > 0 && 'Tick each player who is here. Only they are paired.'];
    return { title, notes, actions: goTo('Go to the players', 'players') };
  }
  const playedLast = snapshot.rounds.at(-1)?.boards.flatMap(({ white, black }) => [white, black]);
  const absent = withStatus('absent').filter((id) => playedLast?.includes(id));
  const isSwiss = !isRoundRobin(snapshot.settings);
  const adjourned = isSwiss ? unfinishedGames(context).length : 0;
  const format = round === 1 ? formatStep(context, active, expected) : null;
  return {
    title:
      round === 1
        ? `${counted(active, 'player')} ready for round 1.`
        : `Round ${round - 1} is complete.`,
    notes: [
      snapshot.stalled &&
        snapshot.waitsUntil === null &&
        `Automatic pairing has stopped. ${snapshot.stalled}`,
      expected > 0 &&
        `${counted(expected, 'player has', 'players have')} not checked in, and will not be paired.`,
      absent.length > 0 &&
        `Lost by forfeit, so ${isSwiss ? 'no longer paired' : 'counted as having left'}: ${namesOf(snapshot, absent, 4)}. ${BRING_BACK}`,
      adjourned > 0 &&
        `${counted(adjourned, 'unfinished game is', 'unfinished games are')} paired as drawn.`,
      ...desk.warnings,
      accountsNote(context),
      format?.note,
    ],
    actions: {
      [`Pair round ${round}`]: () => pairBySystem(context),
      ...format?.actions,
      'Pair by hand': () => pairByHand(context),
    },
  };
}

function atDraft(context: DeskContext, draft: Draft): NextStep {
  const { round, stale, unpaired } = draft;
  const { settings } = context.snapshot;
  const offer = offerForDraft(context, draft);
  if (stale) {
    const keep = (): Promise<unknown> =>
      context.run(() => saveDraft(context, draft), { message: 'The draft is kept.' });
    return {
      title: 'Entries, results or settings have changed since this draft.',
      notes: [offer?.note],
      actions: {
        'Pair again': () => pairBySystem(context),
        ...offer?.actions,
        'Keep the draft': keep,
      },
    };
  }
  return {
    title: 'Only arbiters see this draft.',
    notes: [
      draft.grade && gradeTitle(draft.grade, settings),
      !draft.grade &&
        (isRoundRobin(settings)
          ? `${formatName(context.snapshot)}, round ${round} of ${settings.rounds}.`
          : `As the Dutch system pairs it (${settings.rules} edition).`),
      offer?.note ??
        (unpaired.length > 0 &&
          `${counted(unpaired.length, 'player is', 'players are')} unpaired.`),
    ],
    actions: {
      [`Publish round ${round}`]: () => publishDraft(context, draft),
      ...(offer?.actions ?? (draft.grade && { 'See why': showGrade })),
    },
  };
}
